//! What lies round the puzzles: the title, the level map, the endings and the dialogs.

mod card;
mod dialogs;
mod ending;
mod journey;
mod map;
mod mascot;
mod own_levels;
mod thumbnail;
mod title;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        title::plugin,
        map::plugin,
        ending::plugin,
        own_levels::plugin,
        dialogs::plugin,
    ));
}
