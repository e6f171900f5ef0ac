//! A robot's face. Its eyes look where it goes, wince at a bump, and smile when it is there.
//!
//! All is drawn in the robot's own frame.

use std::f64::consts::{FRAC_PI_2, PI};

use bevy::math::DVec2;
use bevy_egui::egui::Stroke;

use super::cargo::Cargo;
use super::life::Life;
use super::{Footprint, RobotView};
use crate::game::base::{colour, size};
use crate::game::draw::Graphic;
use crate::game::ui::View;
use crate::planning::NoWay;
use crate::sim::Status;

#[derive(Clone, Copy, PartialEq)]
enum Mood {
    Calm,
    Worried,
    Wincing,
    Happy,
    Blinking,
}

#[derive(Clone, Copy)]
pub(super) struct Expression {
    mood: Mood,
    gaze: DVec2,
}

impl Expression {
    pub fn of(shown: &RobotView, life: Option<&Life>) -> Self {
        let mood = match shown.status {
            _ if shown.winces || shown.jam().is_some() => Mood::Wincing,
            Status::Stuck(NoWay::StartBlocked) => Mood::Wincing,
            Status::Arrived => Mood::Happy,
            _ if life.is_some_and(|it| it.is_blinking) => Mood::Blinking,
            Status::Stuck(_) => Mood::Worried,
            _ if shown.has_touched || !shown.contacts.is_empty() => Mood::Worried,
            _ => Mood::Calm,
        };
        let unturn = DVec2::from_angle(-shown.transform.angle.to_radians());
        let gaze = (shown.gaze + life.map_or(DVec2::ZERO, |it| it.glance)).clamp_length_max(1.0);
        Self { mood, gaze: unturn.rotate(gaze) }
    }
}

/// The blueprint's robot is its outline, with eyes.
pub(super) fn draw_on_body(
    graphic: &mut Graphic,
    view: &View,
    footprint: &Footprint,
    scale: f64,
    expression: Expression,
) {
    let face = &footprint.face;
    let room = view.points(face.radius * scale);
    // On a thin robot the eyes take more of the width, so that they can still be seen.
    let farthest = footprint.outline.iter().map(|it| it.distance(face.middle)).fold(0.0, f64::max);
    let length = view.points(farthest * scale);
    let radius = (0.36 * room).max((0.7 * room).min(0.15 * length).min(5.0));
    draw_eyes(graphic, view, face.middle * scale, radius, expression);
}

/// The little robot that carries the load, or the face of an animal.
pub(super) fn draw_in_room(
    graphic: &mut Graphic,
    view: &View,
    cargo: &Cargo,
    squash: DVec2,
    scale: f64,
    expression: Expression,
) {
    let (middle, half) = (cargo.face.middle * scale, cargo.face.radius * scale);
    let room = view.points(half);
    if !cargo.has_carrier {
        return draw_eyes(graphic, view, middle, 0.42 * room, expression);
    }
    let at = |offset: DVec2| middle + offset * half * (1.0 - 0.2 * squash);
    let corner = |nth: u8| {
        let quarter = DVec2::from_angle(f64::from(nth / 5) * FRAC_PI_2);
        at(quarter
            .rotate(DVec2::splat(0.56) + 0.38 * DVec2::from_angle(f64::from(nth % 5) * PI / 8.0)))
    };
    let (outline, ink) = (
        (0..=20).map(|nth| corner(nth % 20)),
        Stroke::new((0.11 * room).clamp(1.0, 2.4), colour::INK),
    );
    graphic.fill(outline.clone(), colour::ROBOT);
    graphic.line(outline, ink);
    draw_eyes(graphic, view, at(DVec2::Y * 0.17), 0.33 * room, expression);
    let lip = |t: f64| match expression.mood {
        Mood::Wincing | Mood::Worried => 0.06 * (3.0 * PI * t).sin(),
        Mood::Happy => 0.22 * (t * t - 0.6),
        Mood::Calm | Mood::Blinking => 0.1 * (t * t - 0.5),
    };
    let mouth =
        (-6..=6).map(|nth| f64::from(nth) / 6.0).map(|t| at(DVec2::new(0.3 * t, lip(t) - 0.48)));
    graphic.line(mouth.filter(|_| room > 7.0), ink);
}

/// The radius of an eye is in points.
pub(super) fn draw_eyes(
    graphic: &mut Graphic,
    view: &View,
    middle: DVec2,
    radius: f32,
    Expression { mood, gaze }: Expression,
) {
    if radius < 2.0 {
        return;
    }
    let (lash, unit) = (Stroke::new((0.32 * radius).max(1.2), colour::INK), view.units(radius));
    for side in [-1.0, 1.0] {
        let eye = middle + DVec2::X * side * 1.2 * unit;
        // In radii: towards the other eye, and up.
        let at = |inward: f64, up: f64| eye + DVec2::new(-side * inward, up) * unit;
        match mood {
            Mood::Wincing => graphic.line([at(-0.6, 0.6), at(0.5, 0.0), at(-0.6, -0.6)], lash),
            Mood::Blinking => graphic.line([at(-0.7, 0.0), at(0.7, 0.0)], lash),
            Mood::Happy => {
                let arc = (0..=8).map(|nth| (f64::from(nth) * PI / 8.0).sin_cos());
                graphic.line(arc.map(|(up, along)| at(0.75 * along, 0.8 * up - 0.3)), lash);
            }
            Mood::Calm | Mood::Worried => {
                graphic.dot(eye, radius, colour::EYE, (size::HAIRLINE, colour::INK));
                graphic.dot(eye + gaze * 0.42 * unit, radius / 2.0, colour::INK, Stroke::NONE);
                if mood == Mood::Worried {
                    graphic.line([at(-1.0, 0.85), at(0.7, 1.4)], lash);
                }
            }
        }
    }
}
