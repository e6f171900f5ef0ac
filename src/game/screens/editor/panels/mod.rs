//! What stands round the stage in the editor.

mod bars;
pub(super) mod fields;
mod inspector;
mod level;
pub(super) mod piece;
mod puzzle;
mod robot;
mod selection;
mod solution;
mod speeds;
mod verdict;

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::schedule::EditorSystems;

pub(super) fn plugin(app: &mut App) {
    let panels =
        (bars::header, bars::toolbar, bars::footer, verdict::card, inspector::inspector).chain();
    app.add_systems(EguiPrimaryContextPass, panels.in_set(EditorSystems::Panels));
}
