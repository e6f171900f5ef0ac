//! The screens. Of the sandbox, the puzzle, the editor, the lab and the replay, none uses another.

mod editor;
mod lab;
mod menus;
mod puzzle;
mod replay;
mod sandbox;

use bevy::prelude::*;

pub use editor::Workpiece;
pub(super) use replay::open_recording;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        menus::plugin,
        sandbox::plugin,
        puzzle::plugin,
        editor::plugin,
        lab::plugin,
        replay::plugin,
    ));
}
