//! A robot with its start and goal.

use super::art::Material;
use crate::planning::{Robot, Trip};

/// A robot, where it starts and where it is to go.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mission {
    /// Its shape, and how it turns.
    pub robot: Robot,
    /// Its start and its goal.
    pub trip: Trip,
    /// The most that it slides, in units a second. With `None`, the world goes by the room's size.
    pub speed: Option<f64>,
    /// The most that it turns, in degrees a second. With `None`, 150.
    pub turn_speed: Option<f64>,
    pub(crate) material: Option<Material>,
}

impl Mission {
    /// A robot on a trip.
    pub fn new(robot: Robot, trip: Trip) -> Self {
        Self { robot, trip, speed: None, turn_speed: None, material: None }
    }
}
