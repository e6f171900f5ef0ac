//! The screens, as Bevy states.

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.insert_state(Screen::Starting);
}

/// What the window shows. Each screen's systems run only in its state.
#[derive(States, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Screen {
    /// Nothing, until the first navigation.
    Starting,
    Title,
    Map,
    OwnLevels,
    /// Of a chapter, or of the game.
    Ending,
    Puzzle,
    Sandbox,
    Editor,
    /// Of a recording.
    Replay,
    /// The list of lessons.
    Lab,
    Lesson,
}
