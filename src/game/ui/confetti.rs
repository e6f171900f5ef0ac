//! Confetti, for the rarest occasions.

use bevy_egui::egui::{self, Painter, Rect, Shape, Stroke};

use crate::game::base::colour;

const PIECES: u32 = 140;

/// As `t` goes from 0 to 1, it falls from above the area to below it.
pub(crate) fn paint_confetti(painter: &Painter, area: Rect, t: f32) {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in (0..PIECES).filter(|_| 0.0 < t && t < 1.0) {
        let [x, delay, speed, spin] = [(); 4].map(|()| random.f32());
        let y = (t - 0.35 * delay) * (1.7 + speed) - 0.05;
        let angle = 30.0 * (spin - 0.5) * t;
        let middle = area.lerp_inside(egui::vec2(x + 0.012 * (angle + 9.0 * x).sin(), y));
        let along = egui::Vec2::angled(angle + 6.0 * x) * 6.0;
        let across = along.rot90() * 0.55 * (1.7 * angle).cos().abs().max(0.2);
        let corners = [along + across, along - across, -along - across, across - along];
        let colour = colour::CONFETTI[random.usize(..colour::CONFETTI.len())];
        painter.add(Shape::convex_polygon(
            corners.map(|it| middle + it).into(),
            colour,
            Stroke::NONE,
        ));
    }
}
