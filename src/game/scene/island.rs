//! The connected component of free space in which the selected robot stands.

use std::sync::Arc;

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;

use crate::game::base::{CachedTask, Redraw, ScopedState};
use crate::geometry::Point;
use crate::planning::ConfigurationSpace;
use crate::sim::Derived;

#[derive(Clone)]
pub(crate) struct Island {
    pub space: Arc<ConfigurationSpace>,
    /// Which of the world's spaces that is.
    pub build: u64,
    /// Its index among that space's polygons. `None` if the robot does not fit.
    pub component: Option<usize>,
}

pub(super) fn plugin(app: &mut App) {
    app.add_to_level::<IslandTask>();
}

#[derive(Component, Default, Deref, DerefMut)]
pub(crate) struct IslandTask(CachedTask<Island>);

/// Looks off the main thread, since locating a point may build an index.
#[derive(SystemParam)]
pub(crate) struct IslandFinder<'w, 's> {
    derived: Res<'w, Derived<ConfigurationSpace>>,
    found: Single<'w, 's, &'static mut IslandTask>,
}

impl IslandFinder<'_, '_> {
    /// It may be that of a little while ago.
    pub fn at(&mut self, position: Point, redraw: &mut Redraw) -> Option<Island> {
        let (space, build) = (Arc::clone(self.derived.latest()?), self.derived.builds());
        let locate = move || Island { component: space.component(position), space, build };
        self.found.get(redraw, (build, position), locate).cloned()
    }
}
