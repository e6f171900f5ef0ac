//! One robot in one room: builds what a question needs, and keeps it for the next.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use rayon::prelude::*;

use super::body::Body;
use super::room::get_or_build;
use super::{ConfigurationSpace, Motion, MotionChecker, NoWay, Robot, Room, Trip};
use crate::geometry::{NoTrace, Point};

/// How the way is chosen. All methods agree on whether there is one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The shortest way, at any angle.
    #[default]
    Shortest,
    /// Straight for the goal, and along the contour of whatever is in the way.
    Contour,
}

/// Plans for one robot in one room. Making one costs nothing: the first question builds the space.
#[derive(Debug)]
pub struct Planner {
    room: Room,
    robot: Robot,
    /// By body and not by angle, so that the angles at which a robot looks the same share a space.
    spaces: Mutex<HashMap<Body, Arc<OnceLock<Arc<ConfigurationSpace>>>>>,
    checker: OnceLock<MotionChecker>,
}

impl Planner {
    /// A planner that has built nothing yet.
    pub fn new(room: Room, robot: Robot) -> Self {
        Self { room, robot, spaces: Mutex::default(), checker: OnceLock::new() }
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
        self.space_of(self.robot.body_at(angle))
    }

    /// A motion for the trip, or why there is none.
    pub fn plan(&self, trip: Trip, method: Method) -> Result<Motion, NoWay> {
        let Trip { start, goal, goal_angle } = trip;
        let path = self.slide(start.angle, start.position, goal, method);
        match goal_angle.filter(|angle| self.robot.steps_in(angle - start.angle).is_none()) {
            None => Ok(Motion::sliding(start, path?)),
            Some(_) if path == Err(NoWay::StartBlocked) => Err(NoWay::StartBlocked),
            Some(angle) if self.space(angle).contains(goal) => Err(NoWay::NoPath),
            Some(_) => Err(NoWay::GoalBlocked),
        }
    }

    /// The answers to many trips, in order, found on all cores.
    pub fn plan_all(&self, trips: &[Trip], method: Method) -> Vec<Result<Motion, NoWay>> {
        // One at a time until all that they share is built, or each thread would build it.
        let mut answers = Vec::with_capacity(trips.len());
        for &trip in trips {
            if answers.push_mut(self.plan(trip, method)).is_ok() {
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
        let space = self.space(angle);
        match method {
            Method::Shortest => space.shortest_path(from, to, &mut NoTrace),
            Method::Contour => space.contour_path(from, to),
        }
    }

    pub(super) fn space_of(&self, body: Body) -> Arc<ConfigurationSpace> {
        let mut spaces = self.spaces.lock().unwrap_or_else(PoisonError::into_inner);
        let cell = Arc::clone(spaces.entry(body.clone()).or_default());
        drop(spaces);
        Arc::clone(get_or_build(&cell, || Arc::new(ConfigurationSpace::of_body(&self.room, &body))))
    }
}
