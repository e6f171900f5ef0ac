//! Opens, saves and closes documents, and asks before anything would be lost.

mod autosave;
mod dialogs;
mod requests;
mod sheet;
mod state;
mod watch;
mod workpiece;

use bevy::prelude::*;

pub use workpiece::Workpiece;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((requests::plugin, autosave::plugin, watch::plugin, dialogs::plugin));
}
