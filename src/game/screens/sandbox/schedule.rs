//! The order of the sandbox's systems.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use crate::game::base::{GameSystems, Screen};

pub(super) fn plugin(app: &mut App) {
    use SandboxSystems::*;
    let in_order = (Depenetrate, Input, Apply).chain().in_set(GameSystems::Interact);
    app.configure_sets(EguiPrimaryContextPass, in_order.run_if(in_state(Screen::Sandbox)));
}

/// The sandbox's part of [`GameSystems::Interact`], in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum SandboxSystems {
    /// A robot that does not fit is moved.
    Depenetrate,
    /// The panels are shown, and the pointer and the keys are read.
    Input,
    /// What several controls can ask for becomes commands.
    Apply,
}
