//! Paints the robots.

use std::f64::consts::PI;

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Color32, Stroke};

use super::{Actor, Figure, Swelling, face};
use crate::game::GameSystems;
use crate::game::draw::Canvas;
use crate::game::theme::{colour, size};
use crate::planning::Robot;
use crate::sim::Selected;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, paint_robots.in_set(GameSystems::PaintRobots));
}

/// A robot that reaches fewer points than this gets a halo, or it would be lost on a large map.
const TINY: f32 = 12.0;

fn paint_robots(
    robots: Query<(&Robot, &Figure, &Actor, Has<Selected>)>,
    swelling: Res<Swelling>,
    canvas: Canvas,
) {
    let mut robots: Vec<_> = robots.iter().collect();
    robots.sort_by_key(|&(.., is_selected)| is_selected);
    for (robot, figure, actor, is_selected) in robots {
        let tinted = |colour| colour::on_floor(colour, if is_selected { 1.0 } else { 0.75 });
        let (body, edge) = (tinted(actor.livery.body), tinted(actor.livery.edge));
        let scale = swelling.robot_scale(is_selected);
        let stance = actor.stance.scaled(scale * (1.0 + bounce(actor.cheer)));
        if scale < 1.0 {
            let trace = body.gamma_multiply(0.5 * (1.0 - scale as f32).sqrt());
            canvas.dashed(figure.border(actor.stance), (size::THIN_LINE, trace));
        }
        canvas.fill(figure.triangles(stance), body);
        canvas.line(figure.border(stance), (size::LINE, edge));
        face::paint(&canvas, figure, stance, actor);
        // The reference point is what the grown walls are about. Between the eyes it goes without saying.
        if figure.face.middle.length() > figure.face.radius / 2.0 {
            canvas.dot(stance.place, size::DOT, colour::BACKDROP, (size::LINE, edge));
        }

        let tininess = 2.0 - 2.0 * canvas.view.points(robot.reach() * stance.scale) / TINY;
        let opacity = tininess.clamp(0.0, 1.0);
        let halo = (size::THIN_LINE, body.gamma_multiply(0.7 * opacity));
        canvas.dot(stance.place, TINY, Color32::TRANSPARENT, halo);
        let rim = Stroke::new(size::LINE, edge.gamma_multiply(opacity));
        canvas.dot(stance.place, size::WAYPOINT - 1.0, body.gamma_multiply(opacity), rim);
    }
}

/// A robot that cheers hops towards the viewer three times, each time less. This is how much larger
/// it looks.
fn bounce(cheer: f64) -> f64 {
    0.22 * (1.0 - cheer) * (3.0 * PI * cheer).sin().abs()
}
