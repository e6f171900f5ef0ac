//! The order of the editor's systems.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use crate::game::base::{GameSystems, Screen};

pub(super) fn plugin(app: &mut App) {
    use EditorSystems::*;
    let is_shown = || in_state(Screen::Editor);
    app.configure_sets(Update, Follow.run_if(is_shown()).in_set(GameSystems::Prepare));
    let input = (Begin, Panels, Select, Pen, Keys).chain().in_set(GameSystems::Edit);
    let output = (Draw.in_set(GameSystems::Draw), PaintHandles.in_set(GameSystems::Interact));
    app.configure_sets(EguiPrimaryContextPass, (input, output).run_if(is_shown()));
}

/// This screen's part of a frame, in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum EditorSystems {
    /// In `Update`: the world and the analysis catch up with the document.
    Follow,
    /// In egui's pass, as are all that follow: it is settled what makes one step of undo.
    Begin,
    /// The panels are shown. They come first, so that a number that is being typed goes to what was
    /// selected before a click on the stage.
    Panels,
    /// The Select tool reads the pointer.
    Select,
    /// The other tools do. A click that ends one of them must not select too.
    Pen,
    /// The shortcuts are read.
    Keys,
    /// What the world does not show of the level is drawn.
    Draw,
    /// The selection and what is being drawn are painted, above everything.
    PaintHandles,
}
