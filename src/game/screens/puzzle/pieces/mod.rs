//! An answer that is pieces: the player moves and turns crates, or pieces from a tray.

mod draw;
mod items;
mod tool;
mod tray;

use bevy::prelude::*;

pub(crate) use items::{Item, Items};
pub(crate) use tool::PieceTool;
pub(crate) use tray::Tray;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((items::plugin, tool::plugin, draw::plugin));
}
