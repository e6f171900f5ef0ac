//! The lab: one player for the recordings of all [`lessons`](crate::lessons).

mod aside;
mod contents;
mod graph;
mod hand;
mod inset;
mod look;
mod picture;
mod player;
mod query;
mod space;
mod structures;
mod study;
mod transport;

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use study::Study;

use super::{GameSystems, Screen};

pub(super) fn plugin(app: &mut App) {
    use LabSystems::*;
    let in_lesson = || in_state(Screen::Lesson);
    app.configure_sets(Update, Follow.run_if(in_lesson()).in_set(GameSystems::Animate));
    let in_order = (Panels, Edit, Paint, PaintHandles).chain().in_set(GameSystems::Interact);
    app.configure_sets(EguiPrimaryContextPass, in_order.run_if(in_lesson()));
    app.add_plugins((
        contents::plugin,
        study::plugin,
        player::plugin,
        aside::plugin,
        structures::plugin,
        transport::plugin,
        query::plugin,
        hand::plugin,
        picture::plugin,
    ));
}

/// A lesson's part of a frame, in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum LabSystems {
    /// In `Update`: the room and the recording catch up with the input.
    Follow,
    /// In egui's pass, as are those that follow: the panels are shown.
    Panels,
    /// The pointer changes the input.
    Edit,
    /// The plane is painted.
    Paint,
    /// What can be taken hold of is marked.
    PaintHandles,
}
