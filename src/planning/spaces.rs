//! The configuration spaces that a planner has built, each for one body at one angle.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock};

use super::body::Body;
use super::{ConfigurationSpace, Room};
use crate::threads::{get_or_build, lock};

/// Whose space it is, and at what angle, in [`ANGLE_GRAIN`]s.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum SpaceKey {
    Robot(i64),
    WholeRobot(i64),
    Sweep(i64),
}

/// Angles that differ by less than this many degrees share a space. No corner moves by a tick.
pub(super) const ANGLE_GRAIN: f64 = 1e-7;

type Shared = Arc<ConfigurationSpace>;

#[derive(Debug, Default)]
pub(super) struct Spaces {
    built: Mutex<HashMap<SpaceKey, Arc<OnceLock<Shared>>>>,
    /// The newest of each kind in any version of the room, which the next version starts from.
    newest: Arc<Mutex<HashMap<SpaceKey, (Room, Shared)>>>,
}

impl Spaces {
    /// None is built yet. They will start from these, even from one that is still being built.
    pub(super) fn successor(&self) -> Self {
        Self { built: Mutex::default(), newest: Arc::clone(&self.newest) }
    }

    pub(super) fn get(&self, key: SpaceKey, room: &Room, body: impl FnOnce() -> Body) -> Shared {
        let cell = Arc::clone(lock(&self.built).entry(key).or_default());
        Arc::clone(get_or_build(&cell, || self.build(key, room, &body())))
    }

    fn build(&self, key: SpaceKey, room: &Room, body: &Body) -> Shared {
        let earlier = lock(&self.newest).get(&key).cloned();
        let updated = earlier.and_then(|(before, space)| space.updated([&before, room], body));
        let space = updated.unwrap_or_else(|| Arc::new(ConfigurationSpace::of_body(room, body)));
        lock(&self.newest).insert(key, (room.clone(), Arc::clone(&space)));
        space
    }
}
