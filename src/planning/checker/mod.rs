//! The motion checker: moves the robot's edges past the room's edges and measures the gap.
//!
//! It judges the planners, so it shares nothing with them: no Minkowski sum, no Boolean operation,
//! no shrunk body. It samples nothing either. Two edges first meet where an end of one touches the
//! other, so the gap over a whole move is the least distance between the trajectory of an end and an edge.

mod collisions;
mod fault;
mod footprint;
#[cfg(feature = "sim")]
mod pairs;
mod timed;
mod trajectory;

pub use fault::{Blocker, Collision, Fault};

pub use collisions::MotionChecker;
#[cfg(feature = "sim")]
pub(crate) use pairs::MovingRobot;
pub use timed::{Conflict, Party, TimedChecker};
