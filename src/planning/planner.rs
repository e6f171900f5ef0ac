//! One robot in one room: builds what a question needs, and keeps it for the next.

use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock};

use super::body::Body;
use super::corridor::Corridor;
use super::spaces::{ANGLE_GRAIN, BodyKind, SpaceKey, Spaces};
use super::sweep::swept;
use super::{ConfigurationSpace, MotionChecker, NoWay, Roadmap, Robot, RobotShape, Room, limits};
use crate::geometry::bounded;
use crate::threads::lock;

/// A body with fewer corners gains too little on an inscribed square.
const MANY_SIDES: usize = 20;
/// A space of so many edges takes some tens of milliseconds.
const FEW_EDGES: usize = 50_000;

/// Plans for one robot in one room. Making one costs nothing: a question builds what it needs.
#[derive(Debug)]
pub struct Planner {
    room: Room,
    robot: Robot,
    spaces: Spaces,
    /// The bodies that are made from the robot's, at angle 0.
    bodies: Arc<Mutex<HashMap<BodyKind, Option<Body>>>>,
    /// How many obstacle corners its corridors have had in all.
    corridor_corners: AtomicUsize,
    checker: OnceLock<MotionChecker>,
}

impl Planner {
    /// A planner that has built nothing yet.
    pub fn new(room: Room, robot: Robot) -> Self {
        Self {
            room,
            robot,
            spaces: Spaces::default(),
            bodies: Arc::default(),
            corridor_corners: AtomicUsize::new(0),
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

    /// Where the robot fits when it is turned by `angle` degrees. It takes whatever memory it needs.
    pub fn space(&self, angle: f64) -> Arc<ConfigurationSpace> {
        self.space_of(BodyKind::Robot, self.robot.body(), angle)
    }

    /// As [`space`](Self::space), but [`NoWay::TooLarge`] past [`limits::GROWN_EDGES`].
    pub fn try_space(&self, angle: f64) -> Result<Arc<ConfigurationSpace>, NoWay> {
        within_limit(|| self.space(angle))
    }

    /// The free space of the area that one step sweeps.
    ///
    /// Where the robot can make the whole turn from `angle` to one step counter-clockwise of it, or
    /// back. `None` for a robot that only slides.
    #[doc(alias = "swept area")]
    pub fn turn_space(&self, angle: f64) -> Option<Arc<ConfigurationSpace>> {
        self.derived_space(BodyKind::Swept(1), angle)
    }

    /// The roadmap that [`Method::Safest`](super::Method::Safest) follows at an angle. For a disc it is the room's, so
    /// planners that are made from clones of one room share it, whatever their radius.
    pub fn roadmap(&self, angle: f64) -> Arc<Roadmap> {
        match self.robot.shape() {
            RobotShape::Disc(_) => self.room.roadmap(),
            RobotShape::Polygon(_) => self.space(angle).roadmap(),
        }
    }

    /// As [`roadmap`](Self::roadmap), but [`NoWay::TooLarge`] past [`limits::GROWN_EDGES`].
    pub fn try_roadmap(&self, angle: f64) -> Result<Arc<Roadmap>, NoWay> {
        within_limit(|| self.roadmap(angle))
    }

    /// Where a robot with sharp tips fits when nothing of them is taken off.
    pub(super) fn whole_space(&self, angle: f64) -> Option<Arc<ConfigurationSpace>> {
        self.derived_space(BodyKind::WholeRobot, angle)
    }

    /// `None` if the robot has no such body.
    pub(super) fn derived_space(
        &self,
        kind: BodyKind,
        angle: f64,
    ) -> Option<Arc<ConfigurationSpace>> {
        if self.robot.symmetry() == 0 && matches!(kind, BodyKind::Swept(_)) {
            return self.robot.turn_steps().map(|_| self.space(angle));
        }
        Some(self.space_of(kind, &self.body(kind)?, angle))
    }

    /// At angle 0.
    pub(super) fn body(&self, kind: BodyKind) -> Option<Body> {
        let known = lock(&self.bodies).get(&kind).cloned();
        known.unwrap_or_else(|| {
            let body = self.derive(kind);
            lock(&self.bodies).insert(kind, body.clone());
            body
        })
    }

    /// A planner for the same robot, whose spaces end at a corridor's boundary.
    pub(super) fn within(&self, corridor: Corridor) -> Self {
        // Finding a corridor looks at the whole room, though briefly.
        let work = corridor.corner_count() + self.room.corner_count() / 64;
        self.corridor_corners.fetch_add(work, Ordering::Relaxed);
        let (spaces, bodies) = (Spaces::within(corridor), Arc::clone(&self.bodies));
        Self { spaces, bodies, ..Self::new(self.room.clone(), self.robot.clone()) }
    }

    /// So many trips are coming that the whole space will pay, if it can be had.
    pub(super) fn expect_many_trips(&self) {
        self.corridor_corners.fetch_add(self.room.corner_count(), Ordering::Relaxed);
    }

    pub(super) fn corridor(&self) -> Option<&Corridor> {
        self.spaces.corridor.as_ref()
    }

    /// Whether there is no free space beyond its spaces that a path could lead to.
    pub(super) fn is_closed(&self) -> bool {
        self.corridor().is_none_or(|corridor| !corridor.has_portals())
    }

    /// Of the obstacles that its spaces are made from.
    pub(super) fn corner_count(&self) -> usize {
        self.corridor().map_or_else(|| self.room.corner_count(), Corridor::corner_count)
    }

    /// Whether a shortest slide is better found in a corridor than in the whole space. That is so for
    /// a robot with many corners in a large room, until corridors have cost half as much as that space.
    pub(super) fn prefers_corridors(&self, angle: f64) -> bool {
        let sides = self.robot.body().corner_count();
        let edges = || self.room.corner_count() * sides / 4;
        let have_paid =
            || 2 * self.corridor_corners.load(Ordering::Relaxed) > self.room.corner_count();
        sides >= MANY_SIDES
            && !self.spaces.is_at_hand(self.key(BodyKind::Robot, angle))
            && edges() > FEW_EDGES
            && (edges() > limits::GROWN_EDGES / 3 || !have_paid())
    }

    fn derive(&self, kind: BodyKind) -> Option<Body> {
        let body = self.robot.body();
        let angle = |steps| Some(f64::from(steps) * 360.0 / f64::from(self.robot.turn_steps()?));
        match kind {
            BodyKind::Inscribed(sides) => body.inscribed(sides),
            BodyKind::Swept(steps) => Some(swept(body, angle(steps)?)),
            BodyKind::Common(steps) => body.common_to((0..=steps).filter_map(angle)),
            BodyKind::Robot => Some(body.clone()),
            BodyKind::WholeRobot => self.robot.whole_body().cloned(),
        }
    }

    fn key(&self, kind: BodyKind, angle: f64) -> SpaceKey {
        // Half a grain is added first, so that an angle just short of a full turn counts as none.
        (kind, (self.robot.least_angle_like(angle + ANGLE_GRAIN / 2.0) / ANGLE_GRAIN) as i64)
    }

    fn space_of(&self, kind: BodyKind, body: &Body, angle: f64) -> Arc<ConfigurationSpace> {
        let key = self.key(kind, angle);
        self.spaces.get(key, &self.room, || body.turned(key.1 as f64 * ANGLE_GRAIN))
    }
}

/// The result of some work, unless it needs more than [`limits::GROWN_EDGES`].
pub(super) fn within_limit<T>(work: impl FnOnce() -> T) -> Result<T, NoWay> {
    bounded(limits::GROWN_EDGES, work).ok_or(NoWay::TooLarge)
}
