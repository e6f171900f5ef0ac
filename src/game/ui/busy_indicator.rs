//! A sign that long work is going on, and for how long it has.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Align2, Id, LayerId, Order, vec2};
use egui_phosphor::regular as icon;

use super::{Gui, Layout};
use crate::game::base::{GameSystems, Redraw, colour, font, size};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, show_sign.in_set(GameSystems::Interrupt));
}

/// It has no spinner, since frames drawn for one would slow the work.
fn show_sign(redraw: Res<Redraw>, gui: Res<Gui>, layout: Res<Layout>) {
    let Some(waited) = redraw.long_wait() else { return };
    let text = format!("{}  Working it out… {} s", icon::HOURGLASS_MEDIUM, waited.as_secs());
    let painter = gui.context.layer_painter(LayerId::new(Order::Foreground, Id::new("busy")));
    let words = painter.layout_no_wrap(text, font::label(), colour::TEXT);
    let top = layout.stage.center_top() + vec2(0.0, size::GAP);
    let plate = Align2::CENTER_TOP.anchor_size(top, words.size() + vec2(24.0, 12.0));
    painter.rect_filled(plate, size::CORNER, colour::PANEL);
    painter.galley(plate.center() - words.size() / 2.0, words, colour::TEXT);
}
