//! Words in the room that a row has left.

use bevy_egui::egui::{self, Align2, Ui};

use crate::game::base::{Theme, font};

/// In the room that is left of a row, on one line or on two. Those that do not fit are left out.
pub(crate) fn show_gestures(ui: &Ui, gestures: &[&str]) {
    let (room, painter) = (ui.available_rect_before_wrap(), ui.painter());
    let lay_out = |line: &[&str]| {
        painter.layout_no_wrap(line.join("     "), font::small(), Theme::of(ui.ctx()).quiet)
    };
    let (mut lines, mut rest) = (Vec::new(), gestures);
    while lines.len() < 2
        && let Some(count) =
            (1..=rest.len()).rfind(|&it| lay_out(&rest[..it]).size().x < room.width())
    {
        lines.push(lay_out(&rest[..count]));
        rest = &rest[count..];
    }
    let anchors = if lines.len() == 1 {
        [Align2::CENTER_CENTER; 2]
    } else {
        [Align2::CENTER_BOTTOM, Align2::CENTER_TOP]
    };
    for (line, anchor) in lines.into_iter().zip(anchors) {
        painter.galley(
            anchor.anchor_size(room.center(), line.size()).min,
            line,
            Theme::of(ui.ctx()).quiet,
        );
    }
}

/// In the middle of a place, and smaller if it is long. What still does not fit shows under the pointer.
pub(crate) fn show_sentence(
    ui: &Ui,
    room: egui::Rect,
    text: &str,
    font: egui::FontId,
    colour: egui::Color32,
) {
    let lay_out = |font, max_rows| {
        let mut job = egui::text::LayoutJob::simple(text.to_owned(), font, colour, room.width());
        (job.halign, job.wrap.max_rows) = (egui::Align::Center, max_rows);
        ui.painter().layout_job(job)
    };
    let lines = Some(lay_out(font, 2))
        .filter(|it| !it.elided)
        .unwrap_or_else(|| lay_out(font::caption(), 3));
    if lines.elided {
        ui.interact(room, ui.id().with("sentence"), egui::Sense::hover()).on_hover_text(text);
    }
    ui.painter().galley(room.center() - egui::vec2(0.0, lines.size().y / 2.0), lines, colour);
}
