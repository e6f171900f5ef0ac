//! A structure that a lens builds off the main thread, and only while it is on.

use std::hash::Hash;
use std::sync::Arc;

use crate::game::background::Remembered;
use crate::game::pacing::Pace;
use crate::geometry::{Point, sorted_distinct};
use crate::planning::Room;

pub(super) struct Built<K, T> {
    work: Remembered<(K, Arc<T>)>,
    /// The newest that is finished, with the key that it was built for.
    pub latest: Option<(K, Arc<T>)>,
}

impl<K, T> Default for Built<K, T> {
    fn default() -> Self {
        Self { work: Remembered::default(), latest: None }
    }
}

impl<K: Hash + Copy + Send + Sync + 'static, T: Send + Sync + 'static> Built<K, T> {
    /// With no key the lens is off. What it had is dropped then, since it may be on next in another room.
    pub fn update(
        &mut self,
        pace: &mut Pace,
        key: Option<K>,
        build: impl FnOnce() -> T + Send + Sync + 'static,
    ) {
        match key {
            Some(key) => {
                self.latest = self.work.get(pace, key, move || (key, Arc::new(build()))).cloned()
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
