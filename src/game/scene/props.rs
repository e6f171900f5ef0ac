//! Draws what a puzzle puts into a room, both where it is played and where it is made.

use bevy_egui::egui::{Color32, vec2};

use super::Footprint;
use crate::game::base::colour::Palette;
use crate::game::base::{circle, closed, size};
use crate::game::draw::{Canvas, Graphic, Similarity};
use crate::game::ui::View;
use crate::geometry::{Point, Rect, position_of};
use crate::level::Sofa;

/// In the piece's own frame.
pub fn draw_piece(
    graphic: &mut Graphic,
    view: &View,
    footprint: &Footprint,
    palette: Palette,
    is_crate: bool,
) {
    graphic.fill(footprint.border(Similarity::IDENTITY), palette.body);
    graphic.line(footprint.border(Similarity::IDENTITY), (size::LINE, palette.edge));
    if is_crate {
        // A frame within tells a crate from a wall by more than its colour.
        let frame = footprint.inset(Similarity::IDENTITY, view.units(size::CRATE_FRAME));
        graphic.line(frame, (size::THIN_LINE, palette.edge.gamma_multiply(0.45)));
    }
}

/// A zone that the pieces of a Sieve must keep out of.
pub fn draw_keep_out(graphic: &mut Graphic, middle: Point, radius: f64, colour: Color32) {
    graphic.fill(circle(position_of(middle), radius), colour.gamma_multiply(0.1));
    graphic.dashed(circle(position_of(middle), radius), (size::THIN_LINE, colour));
}

pub fn draw_zones(graphic: &mut Graphic, canvas: &Canvas, sofa: &Sofa) {
    draw_zone(graphic, canvas, sofa.start_zone, "START", canvas.theme.trail);
    draw_zone(graphic, canvas, sofa.goal_zone, "GOAL", canvas.theme.goal);
}

fn draw_zone(graphic: &mut Graphic, canvas: &Canvas, zone: Rect, name: &str, colour: Color32) {
    graphic.fill(closed(&zone.corners()), colour.gamma_multiply(0.1));
    graphic.dashed(closed(&zone.corners()), (size::LINE, colour.gamma_multiply(0.8)));
    // Outside it, where it hides no handle.
    let top = position_of(zone.centre()).with_y(position_of(zone.max()).y);
    canvas.label(top, vec2(0.0, -size::MARKER), name, colour);
}
