//! Paints what a puzzle puts into a room, both where it is played and where it is made.

use bevy_egui::egui::{self, Align2, Color32, Stroke, vec2};

use super::{Figure, Stance};
use crate::game::draw::Canvas;
use crate::game::theme::colour::{self, Livery};
use crate::game::theme::{font, size};
use crate::game::units::{circle, closed};
use crate::geometry::{Point, Rect, place_of};
use crate::level::Sofa;

pub fn paint_piece(
    canvas: &Canvas,
    figure: &Figure,
    stance: Stance,
    livery: Livery,
    is_crate: bool,
) {
    canvas.fill(figure.triangles(stance), livery.body);
    canvas.line(figure.border(stance), (size::LINE, livery.edge));
    if is_crate {
        // A frame within tells a crate from a wall by more than its colour.
        let frame = figure.inset(stance, canvas.view.units(size::CRATE_FRAME));
        canvas.line(frame, (size::THIN_LINE, livery.edge.gamma_multiply(0.45)));
    }
}

/// A zone that the pieces of a Sieve must keep out of.
pub fn paint_keep_out(canvas: &Canvas, middle: Point, radius: f64, ink: Color32) {
    let middle = place_of(middle);
    canvas.dot(middle, canvas.view.points(radius), ink.gamma_multiply(0.1), Stroke::NONE);
    canvas.dashed(circle(middle, radius), (size::THIN_LINE, ink));
}

pub fn paint_zones(canvas: &Canvas, sofa: &Sofa) {
    paint_zone(canvas, sofa.start_zone, "START", colour::ROBOT);
    paint_zone(canvas, sofa.goal_zone, "GOAL", colour::GOAL);
}

fn paint_zone(canvas: &Canvas, zone: Rect, name: &str, ink: Color32) {
    let [min, max] = [zone.min(), zone.max()].map(|it| canvas.view.on_screen(place_of(it)));
    let (rect, painter) = (egui::Rect::from_two_pos(min, max), canvas.painter());
    painter.rect_filled(rect, 0.0, ink.gamma_multiply(0.07));
    canvas.dashed(closed(&zone.corners()), (size::LINE, ink.gamma_multiply(0.8)));
    let corner = rect.left_top() + vec2(size::GAP, size::CORNER);
    painter.text(corner, Align2::LEFT_TOP, name, font::heading(), ink);
}
