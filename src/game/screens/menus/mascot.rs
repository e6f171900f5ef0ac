//! The little robot, for screens on which it is not in the world.

use bevy_egui::egui::{self, Painter, Pos2, Rect, Shape, Stroke, vec2};

use crate::game::base::{colour, size};

/// `half` is half its width.
pub(super) fn paint(painter: &Painter, middle: Pos2, half: f32, is_happy: bool) {
    let (at, ink) = (
        |x: f32, y: f32| middle + vec2(x, y) * half,
        Stroke::new((0.11 * half).max(1.5), colour::INK),
    );
    let body = Rect::from_min_max(at(-1.0, -1.0), at(1.0, 1.0));
    painter.rect_filled(
        body.translate(vec2(0.18, 0.22) * half),
        0.4 * half,
        colour::INK.gamma_multiply(0.2),
    );
    painter.rect(body, 0.4 * half, colour::ROBOT, ink, egui::StrokeKind::Middle);
    let arc = |x: f32, y: f32, width: f32, bulge: f32| {
        let points = (-6..=6)
            .map(|nth| nth as f32 / 6.0)
            .map(|t| at(x + width * t, y + bulge * (1.0 - t * t)));
        painter.add(Shape::line(points.collect(), ink));
    };
    for x in [-0.4, 0.4] {
        if is_happy {
            arc(x, -0.05, 0.25, -0.28);
        } else {
            painter.circle(at(x, -0.17), 0.33 * half, colour::EYE, (size::HAIRLINE, colour::INK));
            painter.circle_filled(at(x + 0.05, -0.08), 0.17 * half, colour::INK);
        }
    }
    arc(0.0, 0.4, 0.32, if is_happy { 0.25 } else { 0.12 });
}
