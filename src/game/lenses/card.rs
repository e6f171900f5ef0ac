//! The card on which lenses are switched, a page at a time.

use bevy_egui::egui::{Response, Ui};
use egui_phosphor::regular as icon;

use super::{ALL_LENSES, Legend, Lenses, legend};
use crate::game::base::size;
use crate::game::ui::{Gui, widgets};
use crate::level::Lens;

fn pages() -> Vec<&'static [Lens]> {
    ALL_LENSES.chunk_by(|&a, &b| legend(a).page == legend(b).page).collect()
}

/// The heading of the page that is open, and its lenses.
pub fn page(lenses: &Lenses) -> (&'static str, &'static [Lens]) {
    let listed = pages()[lenses.page];
    (legend(listed[0]).page, listed)
}

pub fn switch(ui: &mut Ui, lenses: &mut Lenses, lens: Lens) -> Response {
    let &Legend { name, tint, meaning, .. } = legend(lens);
    let switch = widgets::switch(ui, name, tint, true, lenses.switch(lens));
    switch.on_hover_text(meaning).on_disabled_hover_text(meaning)
}

/// It counts the lenses that are on, on other pages.
pub fn pager(ui: &mut Ui, lenses: &mut Lenses) {
    let (_, listed) = page(lenses);
    let hidden = ALL_LENSES.iter().filter(|it| !listed.contains(it) && lenses.opacity(**it) > 0.0);
    let label = match hidden.count() {
        0 => icon::CARET_RIGHT.to_owned(),
        count => format!("{count} on {}", icon::CARET_RIGHT),
    };
    if widgets::small_button(ui, &label).on_hover_text("More lenses.").clicked() {
        lenses.page = (lenses.page + 1) % pages().len();
    }
    if page(lenses).1.contains(&Lens::KdTree) {
        ui.add_space(size::DOT);
        query_button(ui, lenses);
    }
}

pub fn query_button(ui: &mut Ui, lenses: &mut Lenses) {
    let button = widgets::small_button(ui, if lenses.asks_nearest { "Near" } else { "Box" });
    let hint =
        "What the trees are asked: the corners in a box round the pointer, or those nearest it.";
    lenses.asks_nearest ^= button.on_hover_text(hint).clicked();
}

/// The whole card. For a robot that cannot turn, the lenses that need one are greyed.
pub fn show(gui: &mut Gui, lenses: &mut Lenses, can_turn: bool) {
    let (heading, listed) = page(lenses);
    let height = row_height(gui.room_in_card(), listed.len());
    gui.card(heading, |ui| {
        pager(&mut widgets::beside_heading(ui), lenses);
        for &lens in listed {
            ui.add_enabled_ui(can_turn || !legend(lens).needs_turning, |ui| {
                widgets::row(ui, height, |ui| switch(ui, lenses, lens));
            });
        }
    });
}

/// Rows of switches close up where there is little room.
pub fn row_height(room: f32, rows: usize) -> f32 {
    (room / rows as f32).floor().clamp(size::SWITCH.y + 2.0, size::ROW)
}
