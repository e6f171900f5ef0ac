//! What each kind of puzzle tells this screen.

use bevy::prelude::*;
use bevy_egui::egui::Color32;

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
    pub gestures: &'static [&'static str],
    /// For a win with fewer than three stars.
    pub praise: &'static str,
    /// A miss in this kind's own words, where it has any.
    pub explain: fn(Miss) -> Option<&'static str>,
    /// What the player's answer is drawn in.
    pub colour: Color32,
    /// The lens that is on from the start.
    pub lens: Option<Lens>,
}
