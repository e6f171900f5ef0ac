//! A robot's eyes. They look where it goes, wince at a bump, and smile when it is there.

use std::f32::consts::PI;

use bevy::math::DVec2;
use bevy_egui::egui::{Stroke, Vec2, vec2};

use super::figure::Stance;
use super::{Actor, Figure};
use crate::game::draw::Canvas;
use crate::game::theme::colour;
use crate::planning::NoWay;
use crate::sim::Status;

pub(super) fn paint(canvas: &Canvas, figure: &Figure, stance: Stance, actor: &Actor) {
    let room = canvas.view.points(figure.face.radius * stance.scale);
    // On a thin robot the eyes take more of the width, so that they can still be seen.
    let farthest =
        figure.outline.iter().map(|it| it.distance(figure.face.middle)).fold(0.0, f64::max);
    let length = canvas.view.points(farthest * stance.scale);
    let radius = (0.36 * room).max((0.7 * room).min(0.15 * length).min(5.0));
    if radius < 2.0 {
        return;
    }
    let painter = canvas.painter();
    let middle = canvas.view.on_screen(stance.apply(figure.face.middle));
    let across = Vec2::angled(-stance.angle.to_radians() as f32);
    let DVec2 { x, y } = actor.gaze * f64::from(0.42 * radius);
    let lash = Stroke::new((0.32 * radius).max(1.2), colour::BACKDROP);
    for side in [-1.0, 1.0] {
        let eye = middle + across * side * 1.3 * radius;
        // In radii: towards the other eye, and up.
        let at =
            |inward: f32, up: f32| eye + (across.rot90() * up - across * side * inward) * radius;
        match actor.status {
            status if actor.winces || status == Status::Stuck(NoWay::StartBlocked) => {
                painter.line(vec![at(-0.6, 0.6), at(0.5, 0.0), at(-0.6, -0.6)], lash);
            }
            Status::Arrived => {
                let arc = (0..=8).map(|nth| (nth as f32 * PI / 8.0).sin_cos());
                painter
                    .line(arc.map(|(up, along)| at(0.75 * along, 0.8 * up - 0.3)).collect(), lash);
            }
            status => {
                painter.circle_filled(eye, radius, colour::EYE);
                painter.circle_filled(
                    eye + vec2(x as f32, -y as f32),
                    radius / 2.0,
                    colour::BACKDROP,
                );
                if matches!(status, Status::Stuck(_)) {
                    painter.line_segment([at(-1.0, 0.85), at(0.7, 1.4)], lash);
                }
            }
        }
    }
}
