//! The line above the stage.

use bevy_egui::egui::{self, Align, Align2, Color32};

use super::{Gui, Layout, widgets};
use crate::game::base::font;

/// Above the stage: the kind of screen, its title, and on the right a sentence in some colour.
pub(crate) fn show_header(
    gui: &Gui,
    layout: &Layout,
    kind: &str,
    title: &str,
    remark: (&str, Color32),
) {
    let line = layout
        .header
        .with_min_y(layout.header.bottom() - 48.0)
        .with_max_y(layout.header.bottom() - 16.0);
    let ui = &mut gui.area("remark", line, egui::Layout::right_to_left(Align::Center));
    widgets::text(ui, remark.0, font::body(), remark.1);
    let kind = kind.to_uppercase();
    ui.painter().text(
        line.left_top(),
        Align2::LEFT_BOTTOM,
        kind,
        font::heading(),
        gui.theme().quiet,
    );
    let rest = ui.available_rect_before_wrap();
    let ui = &mut gui.area("title", rest, egui::Layout::left_to_right(Align::Center));
    widgets::text(ui, title, font::title(), gui.theme().text);
}
