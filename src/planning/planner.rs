//! One robot in one room: builds what a question needs, and keeps it for the next.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use rayon::prelude::*;

use super::body::Body;
use super::room::get_or_build;
use super::sweep::swept;
use super::{
    ConfigurationSpace, Motion, MotionChecker, NoWay, Roadmap, Robot, RobotShape, Room, Trip,
    turning,
};
use crate::geometry::{NoTrace, Point};

/// How the way is chosen. All methods agree on whether there is one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The shortest way, at any angle.
    #[default]
    Shortest,
    /// The way that keeps the greatest gap to everything, along the [`Roadmap`].
    Safest,
    /// Straight for the goal, and along the contour of whatever is in the way.
    Contour,
}

/// Plans for one robot in one room. Making one costs nothing: the first question builds the space.
#[derive(Debug)]
pub struct Planner {
    room: Room,
    robot: Robot,
    spaces: Mutex<HashMap<SpaceKey, Arc<OnceLock<Arc<ConfigurationSpace>>>>>,
    /// What the robot sweeps in one step from angle 0.
    sweep: OnceLock<Body>,
    checker: OnceLock<MotionChecker>,
}

/// Whose space it is, and at what angle, in [`ANGLE_GRAIN`]s.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum SpaceKey {
    Robot(i64),
    WholeRobot(i64),
    Sweep(i64),
}

/// Angles that differ by less than this many degrees share a space. No corner moves by a tick.
const ANGLE_GRAIN: f64 = 1e-7;

impl Planner {
    /// A planner that has built nothing yet.
    pub fn new(room: Room, robot: Robot) -> Self {
        Self {
            room,
            robot,
            spaces: Mutex::default(),
            sweep: OnceLock::new(),
            checker: OnceLock::new(),
        }
    }

    /// The room that it plans in.
    pub fn room(&self) -> &Room {
        &self.room
    }

    /// The robot that it plans for.
    pub fn robot(&self) -> &Robot {
        &self.robot
    }

    /// The motion checker for the same robot and room.
    pub fn checker(&self) -> &MotionChecker {
        self.checker.get_or_init(|| MotionChecker::new(&self.room, &self.robot))
    }

    /// Where the robot fits when it is turned by `angle` degrees.
    pub fn space(&self, angle: f64) -> Arc<ConfigurationSpace> {
        self.space_of(self.robot.body(), angle, SpaceKey::Robot)
    }

    /// Where the robot can make the whole turn from `angle` to one step counter-clockwise of it, or
    /// back. `None` for a robot that only slides.
    pub fn turn_space(&self, angle: f64) -> Option<Arc<ConfigurationSpace>> {
        let step = 360.0 / f64::from(self.robot.turn_steps()?);
        if self.robot.symmetry() == 0 {
            return Some(self.space(angle));
        }
        let sweep = get_or_build(&self.sweep, || swept(self.robot.body(), step));
        Some(self.space_of(sweep, angle, SpaceKey::Sweep))
    }

    /// The roadmap that [`Method::Safest`] follows at an angle. For a disc it is the room's, so
    /// planners that are made from clones of one room share it, whatever their radius.
    pub fn roadmap(&self, angle: f64) -> Arc<Roadmap> {
        match self.robot.shape() {
            RobotShape::Disc(_) => self.room.roadmap(),
            RobotShape::Polygon(_) => self.space(angle).roadmap(),
        }
    }

    /// A motion for the trip, or why there is none.
    pub fn plan(&self, trip: Trip, method: Method) -> Result<Motion, NoWay> {
        let Trip { start, goal, goal_angle } = trip;
        let is_uneven = |angle: &f64| self.robot.steps_in(angle - start.angle).is_none();
        match goal_angle.filter(is_uneven) {
            None if self.robot.turn_steps().is_some() => turning::plan(self, trip, method),
            None => {
                Ok(Motion::sliding(start, self.slide(start.angle, start.position, goal, method)?))
            }
            Some(_) if !self.space(start.angle).contains(start.position) => {
                Err(NoWay::StartBlocked)
            }
            Some(angle) if !self.space(angle).contains(goal) => Err(NoWay::GoalBlocked),
            Some(_) => Err(NoWay::NoPath),
        }
    }

    /// The answers to many trips, in order, found on all cores.
    pub fn plan_all(&self, trips: &[Trip], method: Method) -> Vec<Result<Motion, NoWay>> {
        // One at a time until all that they share is built, or each thread would build it. For a
        // robot that turns, any trip may need new layers, and those are built on all cores.
        let mut answers = Vec::with_capacity(trips.len());
        for &trip in trips {
            if answers.push_mut(self.plan(trip, method)).is_ok()
                && self.robot.turn_steps().is_none()
            {
                break;
            }
        }
        answers.par_extend(trips[answers.len()..].par_iter().map(|&trip| self.plan(trip, method)));
        answers
    }

    /// The waypoints, both ends included, of a slide at one angle.
    pub(super) fn slide(
        &self,
        angle: f64,
        from: Point,
        to: Point,
        method: Method,
    ) -> Result<Vec<Point>, NoWay> {
        match method {
            Method::Shortest => self.space(angle).shortest_path(from, to, &mut NoTrace),
            Method::Safest => self.safest_slide(angle, from, to),
            Method::Contour => self.space(angle).contour_path(from, to),
        }
    }

    /// Where a robot with sharp tips fits when nothing of them is taken off.
    pub(super) fn whole_space(&self, angle: f64) -> Option<Arc<ConfigurationSpace>> {
        Some(self.space_of(self.robot.whole_body()?, angle, SpaceKey::WholeRobot))
    }

    fn space_of(
        &self,
        body: &Body,
        angle: f64,
        key: fn(i64) -> SpaceKey,
    ) -> Arc<ConfigurationSpace> {
        // Half a grain is added first, so that an angle just short of a full turn counts as none.
        let grains = (self.robot.least_angle_like(angle + ANGLE_GRAIN / 2.0) / ANGLE_GRAIN) as i64;
        let mut spaces = self.spaces.lock().unwrap_or_else(PoisonError::into_inner);
        let cell = Arc::clone(spaces.entry(key(grains)).or_default());
        drop(spaces);
        let build =
            || ConfigurationSpace::of_body(&self.room, &body.turned(grains as f64 * ANGLE_GRAIN));
        Arc::clone(get_or_build(&cell, || Arc::new(build())))
    }
}
