//! One robot in one room: builds what a question needs, and keeps it for the next.

use std::sync::{Arc, OnceLock};

use super::body::Body;
use super::spaces::{ANGLE_GRAIN, SpaceKey, Spaces};
use super::sweep::swept;
use super::{
    ConfigurationSpace, Motion, MotionChecker, NoWay, Roadmap, Robot, RobotShape, Room, Trip,
    turning,
};
use crate::geometry::{NoTrace, Point};
use crate::threads::get_or_build;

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
    spaces: Spaces,
    /// What the robot sweeps in one step from angle 0.
    sweep: OnceLock<Body>,
    checker: OnceLock<MotionChecker>,
}

impl Planner {
    /// A planner that has built nothing yet.
    pub fn new(room: Room, robot: Robot) -> Self {
        Self {
            room,
            robot,
            spaces: Spaces::default(),
            sweep: OnceLock::new(),
            checker: OnceLock::new(),
        }
    }

    /// A planner for the same robot after an edit. For a robot that only slides, it works out just the
    /// part of the space that the edit touched. Its answers are a new planner's, within the tolerance.
    ///
    /// ```
    /// # use wiggle_room::geometry::{Point, Rect};
    /// # use wiggle_room::planning::{Obstacle, Planner, Robot, RobotShape, Room, Shape};
    /// let at = |x, y| Point::from_units(x, y).unwrap();
    /// let bounds = Rect::new(at(0.0, 0.0), at(10.0, 10.0));
    /// let before = Planner::new(Room::new(bounds, []), Robot::new(RobotShape::Disc(1.0))?);
    /// assert!(before.space(0.0).contains(at(5.0, 5.0)));
    ///
    /// let wall = Obstacle::new(Shape::Wall(vec![at(5.0, 0.0), at(5.0, 8.0)]))?;
    /// let after = before.with_room(Room::new(bounds, [wall]));
    /// assert!(!after.space(0.0).contains(at(5.0, 5.0)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_room(&self, room: Room) -> Self {
        let fresh = Self::new(room, self.robot.clone());
        // Where a robot turns depends on the triangles, and those would depend on earlier edits.
        match self.robot.turn_steps() {
            Some(_) => fresh,
            None => Self { spaces: self.spaces.successor(), ..fresh },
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
        self.spaces.get(key(grains), &self.room, || body.turned(grains as f64 * ANGLE_GRAIN))
    }
}
