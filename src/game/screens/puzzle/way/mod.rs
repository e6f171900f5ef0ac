//! An answer that is a way: the player makes it move by move.

mod draw;
mod ghosts;
mod model;
mod tool;

use bevy::prelude::*;

pub(crate) use ghosts::Ghosts;
pub(crate) use model::Way;
pub(crate) use tool::SnapsToCorners;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((model::plugin, tool::plugin, draw::plugin));
}
