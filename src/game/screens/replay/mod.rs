//! A recording, with a timeline to play and scrub it.

mod marks;
mod player;
mod stage;
mod timeline;

use bevy::prelude::*;

pub(crate) use player::open_recording;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((player::plugin, stage::plugin, marks::plugin, timeline::plugin));
}
