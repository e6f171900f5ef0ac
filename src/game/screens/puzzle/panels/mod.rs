//! What stands round the stage in a puzzle.

mod actions;
mod header;
mod lens_card;
mod note;
mod results;
mod score;
mod tools;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        header::plugin,
        score::plugin,
        results::plugin,
        lens_card::plugin,
        note::plugin,
        tools::plugin,
        actions::plugin,
    ));
}
