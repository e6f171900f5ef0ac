//! The sandbox: a room with no rules, in which everything can be sent, dragged and changed.

mod commentary;
mod dial;
mod footer;
mod hand;
mod newcomer;
mod opening;
mod outfit;
mod panels;
mod rescue;
mod things;
mod turning;

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

pub(super) use opening::{Opening, built_in_room};

use super::{GameSystems, Screen, presets};

pub(super) fn plugin(app: &mut App) {
    use SandboxSystems::*;
    let in_order = (Rescue, Input, Obey).chain().in_set(GameSystems::Interact);
    app.configure_sets(EguiPrimaryContextPass, in_order.run_if(in_state(Screen::Sandbox)));
    app.add_plugins((
        opening::plugin,
        rescue::plugin,
        hand::plugin,
        commentary::plugin,
        panels::plugin,
        footer::plugin,
        outfit::plugin,
        turning::plugin,
    ));
}

/// The sandbox's part of [`GameSystems::Interact`], in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum SandboxSystems {
    /// A robot that does not fit is moved.
    Rescue,
    /// The panels are shown, and the pointer and the keys are read.
    Input,
    /// What several controls can ask for becomes commands.
    Obey,
}
