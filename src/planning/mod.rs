//! Motion planning for robots among obstacles.
//!
//! A [`Planner`] grows the obstacles of a [`Room`] by a [`Robot`]'s shape into a
//! [`ConfigurationSpace`], in which the robot is a point, and finds a [`Motion`] there. The
//! [`MotionChecker`] judges any motion by other means. A [`Fleet`] plans many robots in time, among
//! obstacles that follow a [`Timetable`], and the [`TimedChecker`] judges that.
//!
//! Touching is legal. So that an exact fit is a real corridor and not a line, the planner works with
//! a robot that is smaller by a part of the [`TOLERANCE`].
//!
//! ```
//! use wiggle_room::geometry::{Point, Rect};
//! use wiggle_room::planning::{Method, Obstacle, Planner, Robot, RobotShape, Room, Shape, Trip};
//!
//! let at = |x, y| Point::from_units(x, y).unwrap();
//! let wall = Obstacle::new(Shape::Wall(vec![at(5.0, 0.0), at(5.0, 8.0)]))?;
//! let room = Room::new(Rect::new(at(0.0, 0.0), at(10.0, 10.0)), [wall]);
//! let planner = Planner::new(room, Robot::new(RobotShape::Disc(1.0))?);
//!
//! // The gap above the wall is just as wide as the disc.
//! let motion = planner.plan(Trip::new(at(2.0, 2.0), at(8.0, 2.0)), Method::Shortest)?;
//! assert!(planner.checker().check(&motion).is_ok());
//! assert_eq!(planner.checker().clearance(&motion), 0.0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod batch;
mod body;
mod checker;
mod constructors;
mod corridor;
mod dead_ends;
mod detours;
mod drag;
#[cfg(any(feature = "game", test))]
mod exact_fits;
mod fleet;
mod frontier;
#[cfg(feature = "geo-types")]
mod geo;
pub(crate) mod grid;
mod jam;
mod labels;
mod landmarks;
pub mod limits;
mod methods;
mod motion;
mod obstacle;
mod path;
mod planner;
mod query;
mod refinement;
mod roadmap;
mod robot;
mod room;
mod slide;
mod space;
mod spaces;
mod sweep;
#[cfg(test)]
mod tests;
mod timed;
mod timed_motion;
mod timetable;
mod turning;
mod update;
mod visibility_graph;

#[cfg_attr(
    not(any(feature = "sim", test)),
    allow(unused_imports, reason = "only the ECS world cancels")
)]
pub(crate) use crate::geometry::Cancel;
#[cfg(feature = "sim")]
pub(crate) use checker::MovingRobot;
pub use checker::{Blocker, Collision, Conflict, Fault, MotionChecker, Party, TimedChecker};
pub use constructors::RoomError;
pub use drag::Trail;
#[cfg(feature = "game")]
pub(crate) use drag::{SmoothPath, Smoothing, contacts, gaps};
pub use fleet::{Agent, Fleet, FleetError, FleetProgress, Stranded};
pub use jam::{Destination, Jam};
pub use methods::Method;
pub use motion::{Motion, NoWay, Pose, Trip};
pub(crate) use obstacle::corner_count;
pub use obstacle::{Obstacle, ObstacleError, Shape};
pub use planner::Planner;
pub use roadmap::Roadmap;
pub use robot::{Robot, RobotError, RobotShape};
pub use room::Room;
pub use space::ConfigurationSpace;
#[cfg(feature = "sim")]
pub(crate) use space::NUDGE;
pub use timed_motion::TimedMotion;
pub use timetable::{Timetable, TimetableError};

/// How deep, in units, a robot may reach into an obstacle and still count as touching it.
pub const TOLERANCE: f64 = 0.001;
