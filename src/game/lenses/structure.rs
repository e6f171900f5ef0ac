//! A structure that a lens builds off the main thread, and only while it is on.

use std::hash::Hash;
use std::sync::Arc;

use crate::game::base::{CachedTask, Redraw};
use crate::geometry::{Point, sorted_distinct};
use crate::planning::Room;

pub(super) struct LensStructure<K, T> {
    work: CachedTask<(K, Arc<T>)>,
    /// The newest that is finished, with the key that it was built for.
    pub latest: Option<(K, Arc<T>)>,
}

impl<K, T> Default for LensStructure<K, T> {
    fn default() -> Self {
        Self { work: CachedTask::default(), latest: None }
    }
}

impl<K: Hash + Copy + Send + Sync + 'static, T: Send + Sync + 'static> LensStructure<K, T> {
    /// With no key the lens is off. What it had is dropped then.
    pub fn update(
        &mut self,
        redraw: &mut Redraw,
        key: Option<K>,
        build: impl FnOnce() -> T + Send + Sync + 'static,
    ) {
        match key {
            Some(key) => {
                self.latest = self.work.get(redraw, key, move || (key, Arc::new(build()))).cloned()
            }
            None if self.latest.is_some() => *self = Self::default(),
            None => {}
        }
    }
}

/// Those of the obstacles and the bounds, each once.
pub(super) fn corners_of(room: &Room) -> Vec<Point> {
    let corners = room.obstacles().iter().flat_map(|obstacle| obstacle.shape().corners());
    let inside = corners.filter(|&corner| room.bounds().contains(corner));
    sorted_distinct(&Vec::from_iter(inside.chain(room.bounds().corners())))
}
