//! The layers of one trip, numbered by steps from the start angle, and what a turn costs there.

use std::sync::Arc;

use crate::geometry::{Point, TICKS_PER_UNIT};
use crate::planning::{ConfigurationSpace, Planner, Trip};

/// Counter-clockwise from the start angle. Not wrapped.
pub(super) type Steps = i32;

/// A turn costs as much as a slide this fraction as long as the arc of the robot's farthest corner.
const ARC_COST: f64 = 0.5;
/// Stopping for it costs as much as a slide of this fraction of the robot's reach.
const STOP_COST: f64 = 0.5;

pub(super) struct Layers<'a> {
    pub(super) planner: &'a Planner,
    pub(super) trip: Trip,
    /// The steps of a full turn.
    full_turn: Steps,
    /// The steps after which nothing that matters to the trip has changed.
    pub(super) period: Steps,
    goal: Option<Steps>,
    /// The robot's reach in ticks, which are also the unit of cost.
    pub(super) reach: f64,
}

impl<'a> Layers<'a> {
    pub(super) fn new(planner: &'a Planner, trip: Trip) -> Self {
        let robot = planner.robot();
        let full_turn = robot.turn_steps().unwrap_or(1) as Steps;
        let goal = trip.goal_angle.and_then(|angle| robot.steps_in(angle - trip.start.angle));
        let looks_the_same = |&steps: &Steps| steps * robot.symmetry() as Steps % full_turn == 0;
        let period = (1..full_turn).find(looks_the_same).filter(|_| goal.is_none());
        let (period, reach) = (period.unwrap_or(full_turn), robot.reach() * TICKS_PER_UNIT);
        Self { planner, trip, full_turn, period, goal, reach }
    }

    pub(super) fn angle(&self, step: Steps) -> f64 {
        self.trip.start.angle + f64::from(step) * 360.0 / f64::from(self.full_turn)
    }

    /// Where the robot fits at a step.
    pub(super) fn slides(&self, step: Steps) -> Arc<ConfigurationSpace> {
        self.planner.space(self.angle(step))
    }

    /// Where it can turn between two neighbouring steps.
    pub(super) fn turns(&self, from: Steps, to: Steps) -> Arc<ConfigurationSpace> {
        self.planner.turn_space(self.angle(from.min(to))).expect("only a turning robot has layers")
    }

    /// The spaces of each single step of a turn.
    pub(super) fn turns_between(
        &self,
        from: Steps,
        to: Steps,
    ) -> impl Iterator<Item = Arc<ConfigurationSpace>> {
        let way = (to - from).signum();
        (0..(to - from).abs())
            .map(move |done| self.turns(from + way * done, from + way * (done + 1)))
    }

    pub(super) fn can_turn(&self, position: Point, from: Steps, to: Steps) -> bool {
        self.turns_between(from, to).all(|space| space.contains(position))
    }

    /// The steps at which the trip may end, once each, nearest first.
    pub(super) fn goal_steps(&self) -> impl Iterator<Item = Steps> {
        let outward = (0..self.period).map(|nth| if nth % 2 == 0 { -nth / 2 } else { nth / 2 + 1 });
        outward.filter(|&step| self.steps_left(step) == 0)
    }

    /// The fewest steps from this one to one at which the trip may end.
    pub(super) fn steps_left(&self, step: Steps) -> Steps {
        self.goal.map_or(0, |goal| self.least_turn(goal - step).abs())
    }

    /// The smallest turn that has the same effect.
    pub(super) fn least_turn(&self, steps: Steps) -> Steps {
        let forward = steps.rem_euclid(self.period);
        if 2 * forward <= self.period { forward } else { forward - self.period }
    }

    pub(super) fn cost_of_steps(&self, steps: Steps) -> f64 {
        ARC_COST * self.reach * std::f64::consts::TAU * f64::from(steps.abs())
            / f64::from(self.full_turn)
    }

    pub(super) fn cost_of_stop(&self) -> f64 {
        STOP_COST * self.reach
    }
}
