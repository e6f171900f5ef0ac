//! Marks items of the document with egui.

use bevy_egui::egui::Color32;

use crate::editing::{Item, Snapped};
use crate::game::base::{closed, colour, size};
use crate::game::draw::Canvas;
use crate::level::Draft;

/// More corners than this are too many to paint anew in each frame.
const MANY_CORNERS: usize = 4000;

pub(super) fn are_many(draft: &Draft, items: &[Item]) -> bool {
    let lines = items.iter().filter(|&&item| draft.has(item)).flat_map(|&item| draft.lines(item));
    lines.map(|line| line.len()).sum::<usize>() > MANY_CORNERS
}

/// Their outlines, unless those have too many corners.
pub(super) fn paint_items(canvas: &Canvas, draft: &Draft, items: &[Item], stroke: (f32, Color32)) {
    if are_many(draft, items) {
        return;
    }
    for &item in items.iter().filter(|&&item| draft.has(item)) {
        for line in draft.lines(item) {
            canvas.line(closed(&line).take(line.len() + usize::from(!draft.is_wall(item))), stroke);
        }
    }
}

/// Rings the corner that has pulled the pointer.
pub(super) fn paint_snap_target(canvas: &Canvas, snapped: Option<Snapped>) {
    if let Some(Snapped { position, is_corner: true }) = snapped {
        canvas.dot(position, size::GRIP, Color32::TRANSPARENT, (size::LINE, colour::TEXT));
    }
}
