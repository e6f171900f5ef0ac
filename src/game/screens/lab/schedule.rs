//! The order of a lesson's systems.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use crate::game::base::{GameSystems, Screen};

pub(super) fn plugin(app: &mut App) {
    use LabSystems::*;
    let in_lesson = || in_state(Screen::Lesson);
    app.configure_sets(
        Update,
        (Frame, Follow).chain().run_if(in_lesson()).in_set(GameSystems::Animate),
    );
    let in_order = (Panels, Edit, Paint, PaintHandles).chain().in_set(GameSystems::Interact);
    app.configure_sets(EguiPrimaryContextPass, in_order.run_if(in_lesson()));
}

/// A lesson's part of a frame, in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum LabSystems {
    /// In `Update`: the plane is framed round new input.
    Frame,
    /// In `Update`: the recording catches up with the input.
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
