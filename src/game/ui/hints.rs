//! A list of gestures below the stage.

use bevy_egui::egui::{Align2, Ui};

use crate::game::base::{colour, font};

/// In the room that is left of a row, on one line or on two. Those that do not fit are left out.
pub(crate) fn show_gestures(ui: &Ui, gestures: &[&str]) {
    let (room, painter) = (ui.available_rect_before_wrap(), ui.painter());
    let lay_out =
        |line: &[&str]| painter.layout_no_wrap(line.join("     "), font::small(), colour::QUIET);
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
        painter.galley(anchor.anchor_size(room.center(), line.size()).min, line, colour::QUIET);
    }
}
