//! What lies round the puzzles: the title, the level map and the dialogs.

mod dialogs;
mod map;
mod thumbnail;
mod title;

use bevy::prelude::*;

pub(super) use dialogs::Notices;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((title::plugin, map::plugin, dialogs::plugin));
}
