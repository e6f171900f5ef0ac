//! The layers of one trip, and what a turn costs there.
//!
//! There need not be a layer at each of the robot's steps. A motion through fewer is still one that the
//! robot can make, so a fine robot is planned coarsely first.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use crate::geometry::{Point, TICKS_PER_UNIT, check_size};
use crate::planning::spaces::BodyKind;
use crate::planning::{ConfigurationSpace, Planner, Trip};
use crate::threads::get_or_build;

/// Layers, counter-clockwise from the start angle. Not wrapped.
pub(super) type Steps = i32;

/// A turn costs as much as a slide this fraction as long as the arc of the robot's farthest corner.
const ARC_COST: f64 = 0.5;
/// Stopping for it costs as much as a slide of this fraction of the robot's reach.
const STOP_COST: f64 = 0.5;
/// With its graph, index and labels, a vertex of a layer takes the memory of so many grown edges.
const EDGES_PER_VERTEX: usize = 2;

pub(super) struct Layers<'a> {
    pub(super) planner: &'a Planner,
    pub(super) trip: Trip,
    /// The robot's own steps in a full turn.
    full_turn: i32,
    /// The robot's own step at each layer of a period, and at the first of the next.
    own_steps: Vec<i32>,
    /// The layers after which nothing that matters to the trip has changed.
    pub(super) period: Steps,
    goal: Option<Steps>,
    /// The robot's reach in ticks, which are also the unit of cost.
    pub(super) reach: f64,
    /// For each layer of a period: at it, turning to the next, and relaxed up to the next.
    spaces: Vec<[OnceLock<Arc<ConfigurationSpace>>; 3]>,
    vertex_count: AtomicUsize,
}

impl<'a> Layers<'a> {
    /// With about `resolution` layers to a full turn, or one at each step if those are fewer.
    pub(super) fn new(planner: &'a Planner, trip: Trip, resolution: u32) -> Self {
        let robot = planner.robot();
        let full_turn = robot.turn_steps().unwrap_or(1) as i32;
        let goal = trip.goal_angle.and_then(|angle| robot.steps_in(angle - trip.start.angle));
        let goal = goal.map(|steps| steps.rem_euclid(full_turn));
        let looks_the_same = |&steps: &i32| steps * robot.symmetry() as i32 % full_turn == 0;
        let own_period = (1..full_turn).find(looks_the_same).filter(|_| goal.is_none());
        let own_period = own_period.unwrap_or(full_turn);

        let count = (full_turn.min(resolution as i32) * own_period / full_turn).max(1);
        let mut own_steps: Vec<i32> = (0..=count).map(|nth| nth * own_period / count).collect();
        let goal = goal.map(|goal| {
            own_steps.binary_search(&goal).unwrap_or_else(|index| {
                own_steps.insert(index, goal);
                index
            }) as Steps
        });
        Self {
            planner,
            trip,
            full_turn,
            period: own_steps.len() as Steps - 1,
            spaces: own_steps[1..].iter().map(|_| Default::default()).collect(),
            own_steps,
            goal,
            reach: robot.reach() * TICKS_PER_UNIT,
            vertex_count: AtomicUsize::new(0),
        }
    }

    /// Whether some of the robot's steps have no layer.
    pub(super) fn is_coarse(&self) -> bool {
        self.own_step(self.period) > self.period
    }

    pub(super) fn angle(&self, step: Steps) -> f64 {
        self.trip.start.angle + f64::from(self.own_step(step)) * 360.0 / f64::from(self.full_turn)
    }

    /// Where the robot fits at a step.
    pub(super) fn slides(&self, step: Steps) -> &ConfigurationSpace {
        self.held(step, 0, || self.planner.space(self.angle(step)))
    }

    /// Where it can turn between two neighbouring steps.
    pub(super) fn turns(&self, from: Steps, to: Steps) -> &ConfigurationSpace {
        let step = from.min(to);
        self.held(step, 1, || self.derived(step, BodyKind::Swept))
    }

    /// Whether it has a [`relaxed`](Self::relaxed) space at each step, as a convex robot mostly does.
    pub(super) fn has_relaxed_spaces(&self) -> bool {
        (0..self.period).all(|step| self.planner.body(BodyKind::Common(self.gap(step))).is_some())
    }

    /// A superset of where it fits at any of its own steps from one layer to the next.
    pub(super) fn relaxed(&self, step: Steps) -> &ConfigurationSpace {
        self.held(step, 2, || self.derived(step, BodyKind::Common))
    }

    /// The spaces of each single step of a turn.
    pub(super) fn turns_between(
        &self,
        from: Steps,
        to: Steps,
    ) -> impl Iterator<Item = &ConfigurationSpace> {
        let sign = (to - from).signum();
        (0..(to - from).abs())
            .map(move |done| self.turns(from + sign * done, from + sign * (done + 1)))
    }

    pub(super) fn can_turn(&self, position: Point, from: Steps, to: Steps) -> bool {
        self.turns_between(from, to).all(|space| space.contains(position))
    }

    /// The steps at which the trip may end, once each, nearest first.
    pub(super) fn goal_steps(&self) -> impl Iterator<Item = Steps> {
        let outward = (0..self.period).map(|nth| if nth % 2 == 0 { -nth / 2 } else { nth / 2 + 1 });
        outward.filter(|&step| self.may_end_at(step))
    }

    pub(super) fn may_end_at(&self, step: Steps) -> bool {
        self.goal.is_none_or(|goal| (goal - step) % self.period == 0)
    }

    /// The least that turning from this step to one at which the trip may end can cost, stops aside.
    pub(super) fn cost_to_end(&self, step: Steps) -> f64 {
        self.goal.map_or(0.0, |goal| {
            let ahead = step + (goal - step).rem_euclid(self.period);
            self.cost_of_arc(step, ahead).min(self.cost_of_arc(step, ahead - self.period))
        })
    }

    /// The turn through the fewest layers that has the same effect.
    pub(super) fn least_turn(&self, steps: Steps) -> Steps {
        let forward = steps.rem_euclid(self.period);
        if 2 * forward <= self.period { forward } else { forward - self.period }
    }

    pub(super) fn cost_of_arc(&self, from: Steps, to: Steps) -> f64 {
        let steps = f64::from((self.own_step(to) - self.own_step(from)).abs());
        ARC_COST * self.reach * std::f64::consts::TAU * steps / f64::from(self.full_turn)
    }

    pub(super) fn cost_of_stop(&self) -> f64 {
        STOP_COST * self.reach
    }

    fn own_step(&self, step: Steps) -> i32 {
        step.div_euclid(self.period) * self.own_steps[self.period as usize]
            + self.own_steps[step.rem_euclid(self.period) as usize]
    }

    /// The robot's own steps from a layer to the next.
    fn gap(&self, step: Steps) -> u32 {
        (self.own_step(step + 1) - self.own_step(step)) as u32
    }

    fn derived(&self, step: Steps, kind: fn(u32) -> BodyKind) -> Arc<ConfigurationSpace> {
        let space = self.planner.derived_space(kind(self.gap(step)), self.angle(step));
        space.expect("the robot has such a body")
    }

    fn held(
        &self,
        step: Steps,
        slot: usize,
        build: impl FnOnce() -> Arc<ConfigurationSpace>,
    ) -> &ConfigurationSpace {
        let cell = &self.spaces[step.rem_euclid(self.period) as usize][slot];
        get_or_build::<Arc<_>>(cell, || {
            let space = build();
            let size = space.triangulation().vertex_count();
            check_size(EDGES_PER_VERTEX * self.vertex_count.fetch_add(size, Ordering::Relaxed));
            space
        })
    }
}
