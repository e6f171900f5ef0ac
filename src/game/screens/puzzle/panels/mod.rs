//! What stands round the stage in a puzzle.

mod actions;
mod footer;
mod header;
mod lens_card;
mod note;
mod results;
mod score;
mod toolbox;
mod tools;
mod viewpoint;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        header::plugin,
        results::plugin,
        lens_card::plugin,
        note::plugin,
        toolbox::plugin,
        footer::plugin,
    ));
}
