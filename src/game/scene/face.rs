//! A robot's eyes. They look where it goes, wince at a bump, and smile when it is there.

use std::f64::consts::PI;

use bevy::math::DVec2;
use bevy_egui::egui::Stroke;

use super::{Footprint, RobotView};
use crate::game::base::colour;
use crate::game::draw::Graphic;
use crate::game::ui::View;
use crate::planning::NoWay;
use crate::sim::Status;

/// In the robot's own frame, at some scale.
pub(super) fn draw(
    graphic: &mut Graphic,
    view: &View,
    footprint: &Footprint,
    scale: f64,
    shown: &RobotView,
) {
    let face = &footprint.face;
    let room = view.points(face.radius * scale);
    // On a thin robot the eyes take more of the width, so that they can still be seen.
    let farthest = footprint.outline.iter().map(|it| it.distance(face.middle)).fold(0.0, f64::max);
    let length = view.points(farthest * scale);
    let radius = (0.36 * room).max((0.7 * room).min(0.15 * length).min(5.0));
    if radius < 2.0 {
        return;
    }
    let gaze = DVec2::from_angle(-shown.transform.angle.to_radians()).rotate(shown.gaze);
    let (lash, unit) =
        (Stroke::new((0.32 * radius).max(1.2), colour::BACKDROP), view.units(radius));
    for side in [-1.0, 1.0] {
        let eye = face.middle * scale + DVec2::X * side * 1.3 * unit;
        // In radii: towards the other eye, and up.
        let at = |inward: f64, up: f64| eye + DVec2::new(-side * inward, up) * unit;
        match shown.status {
            status
                if shown.winces
                    || shown.jam().is_some()
                    || status == Status::Stuck(NoWay::StartBlocked) =>
            {
                graphic.line([at(-0.6, 0.6), at(0.5, 0.0), at(-0.6, -0.6)], lash);
            }
            Status::Arrived => {
                let arc = (0..=8).map(|nth| (f64::from(nth) * PI / 8.0).sin_cos());
                graphic.line(arc.map(|(up, along)| at(0.75 * along, 0.8 * up - 0.3)), lash);
            }
            status => {
                graphic.dot(eye, radius, colour::EYE, Stroke::NONE);
                graphic.dot(eye + gaze * 0.42 * unit, radius / 2.0, colour::BACKDROP, Stroke::NONE);
                if matches!(status, Status::Stuck(_)) {
                    graphic.line([at(-1.0, 0.85), at(0.7, 1.4)], lash);
                }
            }
        }
    }
}
