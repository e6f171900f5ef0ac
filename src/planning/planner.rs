//! One robot in one room: builds what a question needs, and keeps it for the next.

use std::sync::{Arc, OnceLock};

use super::body::Body;
use super::spaces::{ANGLE_GRAIN, SpaceKey, Spaces};
use super::sweep::swept;
use super::{ConfigurationSpace, MotionChecker, Roadmap, Robot, RobotShape, Room};
use crate::threads::get_or_build;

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

    /// The free space of the area that one step sweeps.
    ///
    /// Where the robot can make the whole turn from `angle` to one step counter-clockwise of it, or
    /// back. `None` for a robot that only slides.
    #[doc(alias = "swept area")]
    pub fn turn_space(&self, angle: f64) -> Option<Arc<ConfigurationSpace>> {
        let step = 360.0 / f64::from(self.robot.turn_steps()?);
        if self.robot.symmetry() == 0 {
            return Some(self.space(angle));
        }
        let sweep = get_or_build(&self.sweep, || swept(self.robot.body(), step));
        Some(self.space_of(sweep, angle, SpaceKey::Sweep))
    }

    /// The roadmap that [`Method::Safest`](super::Method::Safest) follows at an angle. For a disc it is the room's, so
    /// planners that are made from clones of one room share it, whatever their radius.
    pub fn roadmap(&self, angle: f64) -> Arc<Roadmap> {
        match self.robot.shape() {
            RobotShape::Disc(_) => self.room.roadmap(),
            RobotShape::Polygon(_) => self.space(angle).roadmap(),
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
