//! An answer that is an outline: the player shapes the robot.

mod draw;
mod operations;
mod tool;
mod toolbar;

use bevy::prelude::*;

pub(crate) use tool::OutlineTool;
pub(crate) use toolbar::Toolbar;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((tool::plugin, draw::plugin));
}
