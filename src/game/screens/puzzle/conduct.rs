//! How the player has gone about this puzzle, for the badges.

use bevy::prelude::*;

use crate::game::base::Screen;
use crate::game::lenses::Lenses;
use crate::game::scene::{Morph, RobotView};
use crate::game::state::Progress;
use crate::sim::{Attempt, Command, Finished, Play};
use super::schedule::PuzzleSystems;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Puzzle), open.in_set(PuzzleSystems::Open));
    app.add_systems(Update, watch.in_set(PuzzleSystems::Style));
}

/// Starting over wipes what was done to the answer, but not what the player has learnt.
#[derive(Component, Default)]
pub(crate) struct Conduct {
    /// The answer came from the save, and was not made now.
    pub is_recalled: bool,
    pub drags: u32,
    pub has_scraped: bool,
    pub has_undone: bool,
    pub has_failed_a_run: bool,
    pub has_seen_blueprint: bool,
    /// For a hint, a lens that was held back, or the best answer.
    pub has_asked: bool,
}

fn open(attempt: Res<Attempt>, progress: Res<Progress>, mut commands: Commands) {
    let is_recalled = progress.best(attempt.puzzle()).is_some();
    commands.spawn((Conduct { is_recalled, ..default() }, DespawnOnExit(Screen::Puzzle)));
}

fn watch(
    conduct: Single<&mut Conduct>,
    (mut commands, mut finished): (MessageReader<Command>, MessageReader<Finished>),
    (attempt, morph, lenses): (Res<Attempt>, Single<&Morph>, Single<&Lenses>),
    robots: Query<&RobotView>,
) {
    let conduct = conduct.into_inner().into_inner();
    for command in commands.read() {
        match command {
            Command::Play(Play::Restart) => {
                (conduct.is_recalled, conduct.drags, conduct.has_scraped, conduct.has_undone) =
                    default();
            }
            Command::Play(Play::Grab) => conduct.drags += 1,
            Command::Play(Play::Undo) => conduct.has_undone = true,
            _ => {}
        }
    }
    conduct.has_failed_a_run |= finished.read().any(|it| it.stars == 0);
    conduct.has_scraped |= robots.iter().any(|it| it.winces);
    // That which a win shows does not count.
    conduct.has_seen_blueprint |= morph.wants_blueprint() && !lenses.is_muted;
    conduct.has_asked |= !attempt.hints().is_empty();
}
