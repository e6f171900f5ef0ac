//! What each kind of puzzle tells this screen.

use bevy::prelude::*;

use super::super::conduct::Conduct;
use crate::level::{Lens, Miss, Rules};

pub(crate) struct Spec {
    /// Adds the systems that only this kind has.
    pub plugin: fn(&mut App),
    /// Gives an entity, which lasts as long as the attempt, the components that make the answer.
    pub equip: fn(&mut EntityCommands, &Rules),
    /// Above the score, while the player works.
    pub measure: &'static str,
    /// What earns the first star, where no score is asked for.
    pub task: &'static str,
    /// How it is played, in a line.
    pub instruction: &'static str,
    /// Whether it has a tray or tools beside the room.
    pub has_toolbox: bool,
    pub feat: Feat,
    /// For a win with fewer than three stars.
    pub praise: &'static str,
    /// A miss in this kind's own words, where it has any.
    pub explain: fn(Miss) -> Option<&'static str>,
    /// For a score that is proven the best, or else the best known.
    pub verdict: &'static str,
    /// The lens that is on from the start.
    pub lens: Option<Lens>,
}

/// A badge that suits the kind.
pub(crate) struct Feat {
    pub name: &'static str,
    pub demand: &'static str,
    pub is_met: fn(&Conduct) -> bool,
}
