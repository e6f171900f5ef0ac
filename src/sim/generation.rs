//! Names for the states of the world, by which a stale result is known.

use bevy::prelude::*;

/// Names one state of the world, or of a part of it. No two states share one, and a later is greater.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Generation(u64);

/// The source of [`Generation`]s.
#[derive(Resource, Default)]
pub(super) struct Generations(u64);

impl Generations {
    pub(super) fn fresh(&mut self) -> Generation {
        self.0 += 1;
        Generation(self.0)
    }
}
