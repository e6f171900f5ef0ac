//! The column beside the room, with a Sieve's tray or a Sofa's tools.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::super::outline::Toolbar;
use super::super::pieces::Tray;
use super::super::schedule::{PuzzleSystems, is_won};
use crate::game::ui::{Gui, Layout};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, show.run_if(not(is_won)).in_set(PuzzleSystems::Panels));
}

fn show(gui: Res<Gui>, layout: Res<Layout>, mut tray: Tray, mut toolbar: Toolbar) {
    let ui = &mut gui.area("toolbox", layout.aside, default());
    ui.spacing_mut().item_spacing.y = 0.0;
    tray.show(ui);
    toolbar.show(ui);
}
