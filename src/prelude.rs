//! What most programs need, under names that Bevy's prelude does not have.
//!
//! ```
//! use wiggle_room::prelude::*;
//!
//! let room = Room::from_polygons([(0, 0), (10, 10)], [[(4, 0), (6, 0), (6, 8), (4, 8)]])?;
//! let planner = Planner::new(room, Robot::rectangle(1.0, 1.0)?);
//! let motion = planner.plan(Trip::between((2, 2), (8, 2))?, Method::Shortest)?;
//! let waypoints: Vec<[f64; 2]> = motion.waypoints();
//! assert_eq!(waypoints.len(), 4);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub use crate::geometry::{Coordinates, Point};
pub use crate::level::Level;
pub use crate::planning::{Method, Motion, NoWay, Obstacle, Planner, Pose, Robot, Room, Trip};
#[cfg(feature = "gizmos")]
pub use crate::sim::SimGizmoPlugin;
#[cfg(feature = "sim")]
pub use crate::sim::{
    Arrived, Command as SimCommand, Contact, Depenetrate, DesiredVelocity, Goal, Invalid,
    LengthUnit, ObstacleId, Patrol, RobotId, Route, SimPlugin, SimSystems, Simulation, Speed,
    Status, Stuck, Target, TurnSpeed, WorldBounds,
};
