//! Pans and zooms the view by pointer and keys.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::{Gui, Pointer, View};
use crate::game::base::GameSystems;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, pan_and_zoom.in_set(GameSystems::Interact));
}

fn pan_and_zoom(mut view: ResMut<View>, pointer: Res<Pointer>, gui: Res<Gui>) {
    if pointer.panned != egui::Vec2::ZERO {
        view.pan(pointer.panned);
    }
    let key = |key| f64::from(gui.repeats(key));
    let keyed = key(egui::Key::Plus) + key(egui::Key::Equals) - key(egui::Key::Minus);
    if pointer.zoomed + keyed != 0.0 {
        view.zoom(pointer.zoomed + keyed, pointer.hover);
    }
    if gui.pressed(egui::Key::F) {
        view.fit();
    }
}
