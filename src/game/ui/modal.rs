//! A dialog over a dimmed screen.

use bevy_egui::egui::{self, Ui};

use super::{Gui, widgets};
use crate::game::base::{colour, font, size};

/// Says whether the player has asked to close it, by Esc or by a click beside it.
pub(crate) fn modal(gui: &Gui, title: &str, width: f32, contents: impl FnOnce(&mut Ui)) -> bool {
    let frame = egui::Frame::NONE
        .fill(gui.theme().panel)
        .corner_radius(size::CARD_CORNER)
        .inner_margin(size::GUTTER * 0.75);
    let modal = egui::Modal::new(egui::Id::new(title)).frame(frame);
    let shown =
        modal.backdrop_color(colour::BACKDROP.gamma_multiply(0.8)).show(&gui.context, |ui| {
            ui.set_width(width);
            widgets::text(ui, title, font::title(), gui.theme().text);
            ui.add_space(size::GAP / 2.0);
            contents(ui);
        });
    shown.should_close()
}
