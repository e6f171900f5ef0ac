//! The import sheet: a file beside the walls that it becomes, and the tools that change those.

mod controls;
mod panes;
mod state;

use bevy_egui::egui::{self, Align, Key};

use crate::formats::printable;
use crate::game::base::{Redraw, size};
use crate::game::ui::{Gui, modal, widgets};
pub(super) use state::Sheet;

/// Of the window, on each side.
const MARGIN: f32 = 18.0;

/// Says whether the designer is done, and the last choice has been carried out.
pub(super) fn show(gui: &Gui, sheet: &mut Sheet, redraw: &mut Redraw) -> bool {
    sheet.catch_up(&gui.context, redraw);
    let was_typing = gui.context.text_edit_focused();
    let size =
        gui.context.viewport_rect().size() - egui::Vec2::splat(2.0 * MARGIN + 1.5 * size::GUTTER);
    let name = sheet.shown.import.path().file_name().unwrap_or_default().to_string_lossy();
    let wants_out = modal(gui, &format!("Import {}", printable(&name)), size.x, |ui| {
        let (whole, _) = ui
            .allocate_exact_size(size - egui::vec2(0.0, 1.4 * size::GUTTER), egui::Sense::hover());
        let (main, side) = whole.split_left_right_at_x(whole.right() - size::DIALOG);
        let main = main.with_max_x(main.right() - size::GUTTER / 2.0);
        let mut part =
            |rect, layout| ui.new_child(egui::UiBuilder::new().max_rect(rect).layout(layout));
        let row = egui::Layout::left_to_right(Align::Center);
        controls::tools(&mut part(main.with_max_y(main.top() + size::ROW), row), sheet);
        panes::show(
            &mut part(
                main.shrink2(egui::vec2(0.0, size::BUTTON + size::GAP)),
                egui::Layout::default(),
            ),
            sheet,
        );
        controls::footer(&mut part(main.with_min_y(main.bottom() - size::BUTTON), row), sheet);
        let (list, button) = side.split_top_bottom_at_y(side.bottom() - size::BUTTON);
        controls::side(
            &mut part(list.with_max_y(list.bottom() - size::GAP), egui::Layout::default()),
            sheet,
        );
        let is_entered = ui.input(|input| input.key_pressed(Key::Enter)) && !was_typing;
        let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(button));
        sheet.is_closing |=
            widgets::main_button(ui, "Edit it (Enter)", size::DIALOG).clicked() || is_entered;
    });
    // A click that strays beside it must not end it.
    sheet.is_closing |= wants_out && !was_typing && !gui.context.input(|it| it.pointer.any_click());
    sheet.is_closing && !sheet.is_working()
}
