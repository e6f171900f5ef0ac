//! The screens. Of the sandbox, the puzzle, the editor and the lab, none uses another.

mod editor;
mod lab;
mod menus;
mod puzzle;
mod sandbox;

use bevy::prelude::*;

pub use editor::Workpiece;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((menus::plugin, sandbox::plugin, puzzle::plugin, editor::plugin, lab::plugin));
}
