//! What lies round the puzzles: the title, the level map and the dialogs.

mod card;
mod dialogs;
mod map;
mod own_levels;
mod thumbnail;
mod title;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((title::plugin, map::plugin, own_levels::plugin, dialogs::plugin));
}
