//! The configuration spaces that a planner has built, each for one body at one angle.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock};

use super::body::Body;
use super::corridor::Corridor;
use super::space::free_space_in;
use super::{ConfigurationSpace, Room};
use crate::threads::{get_or_build, lock};

/// What a space is the space of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum BodyKind {
    Robot,
    WholeRobot,
    /// A polygon of so many sides that lies within the robot at every angle.
    Inscribed(usize),
    /// All that the robot covers in a turn by so many steps.
    Swept(u32),
    /// A part of what it covers at each of those steps.
    Common(u32),
}

/// The angle is in [`ANGLE_GRAIN`]s.
pub(super) type SpaceKey = (BodyKind, i64);

/// Angles that differ by less than this many degrees share a space. No corner moves by a tick.
pub(super) const ANGLE_GRAIN: f64 = 1e-7;
/// With more vertices than this in all, the cache starts again. That is about 500 MB.
const MOST_VERTICES: usize = 2_000_000;

type Shared = Arc<ConfigurationSpace>;

#[derive(Debug, Default)]
pub(super) struct Spaces {
    built: Mutex<HashMap<SpaceKey, Arc<OnceLock<Shared>>>>,
    /// The newest of each kind in any version of the room, which the next version starts from.
    newest: Arc<Mutex<HashMap<SpaceKey, (Room, Shared)>>>,
    /// If there is one, the spaces end at its boundary.
    pub corridor: Option<Corridor>,
}

impl Spaces {
    pub(super) fn within(corridor: Corridor) -> Self {
        Self { corridor: Some(corridor), ..Self::default() }
    }

    /// None is built yet. They will start from these, even from one that is still being built.
    pub(super) fn successor(&self) -> Self {
        Self { newest: Arc::clone(&self.newest), ..Self::default() }
    }

    /// Whether it is built, for this version of the room or an earlier one.
    pub(super) fn is_at_hand(&self, key: SpaceKey) -> bool {
        lock(&self.newest).contains_key(&key)
    }

    pub(super) fn get(&self, key: SpaceKey, room: &Room, body: impl FnOnce() -> Body) -> Shared {
        let cell = Arc::clone(lock(&self.built).entry(key).or_default());
        Arc::clone(get_or_build(&cell, || self.build(key, room, &body())))
    }

    fn build(&self, key: SpaceKey, room: &Room, body: &Body) -> Shared {
        if let Some(corridor) = &self.corridor {
            let free = free_space_in(corridor, room.bounds(), body).unwrap_or_default();
            return Arc::new(ConfigurationSpace::of_free(free));
        }
        let earlier = lock(&self.newest).get(&key).cloned();
        let updated = earlier.and_then(|(before, space)| space.updated([&before, room], body));
        let space = updated.unwrap_or_else(|| Arc::new(ConfigurationSpace::of_body(room, body)));
        let mut newest = lock(&self.newest);
        // Only a turning robot has many. Those of a sliding one are all in use.
        let size = |(_, space): &(Room, Shared)| space.triangulation().vertex_count();
        if newest.len() > 3 && newest.values().map(size).sum::<usize>() > MOST_VERTICES {
            newest.retain(|key, _| matches!(key.0, BodyKind::Inscribed(_)));
            lock(&self.built).retain(|it, _| *it == key || newest.contains_key(it));
        }
        newest.insert(key, (room.clone(), Arc::clone(&space)));
        space
    }
}
