//! The part of free space in which the robot stands.

use std::sync::Arc;

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;

use super::background::Remembered;
use super::pacing::Pace;
use crate::geometry::Point;
use crate::planning::ConfigurationSpace;
use crate::sim::Derived;

#[derive(Clone)]
pub(super) struct Island {
    pub space: Arc<ConfigurationSpace>,
    /// Which of the world's spaces that is.
    pub build: u64,
    /// Its place among that space's polygons. `None` if the robot does not fit.
    pub component: Option<usize>,
}

/// Looks off the main thread, since locating a point may build an index.
#[derive(SystemParam)]
pub(super) struct IslandFinder<'w, 's> {
    derived: Res<'w, Derived<ConfigurationSpace>>,
    found: Local<'s, Remembered<Island>>,
}

impl IslandFinder<'_, '_> {
    /// It may be that of a little while ago.
    pub fn at(&mut self, place: Point, pace: &mut Pace) -> Option<Island> {
        let (space, build) = (Arc::clone(self.derived.latest()?), self.derived.builds());
        let locate = move || Island { component: space.component(place), space, build };
        self.found.get(pace, (build, place), locate).cloned()
    }
}
