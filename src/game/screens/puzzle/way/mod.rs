//! An answer that is a way: the player makes it move by move.

mod dragging;
mod draw;
mod gesture;
mod ghosts;
mod model;
mod snapping;
mod tool;

use bevy::prelude::*;

pub(crate) use gesture::DragRule;
pub(crate) use ghosts::Ghosts;
pub(crate) use model::Way;
pub(crate) use snapping::SnapsToCorners;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        model::plugin,
        snapping::plugin,
        dragging::plugin,
        tool::plugin,
        draw::plugin,
    ));
}
