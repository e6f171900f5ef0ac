//! The largest free circle round the pointer. On the roadmap it touches on two sides.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Stroke, vec2};

use super::{Lens, Lenses};
use crate::game::GameSystems;
use crate::game::draw::Canvas;
use crate::game::gui::Pointer;
use crate::game::numbers::spelled;
use crate::game::theme::{colour, size};
use crate::game::units::{circle, point_at};
use crate::planning::Roadmap;
use crate::sim::Derived;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, paint_free_circle.in_set(GameSystems::PaintMeasures));
}

fn paint_free_circle(
    roadmap: Res<Derived<Roadmap>>,
    lenses: Res<Lenses>,
    pointer: Res<Pointer>,
    canvas: Canvas,
) {
    let opacity = lenses.opacity(Lens::FreeCircle) as f32;
    let Some(centre) = pointer.hover.filter(|_| opacity > 0.0) else { return };
    let Some(free) = roadmap.latest().and_then(|it| it.circle_at(point_at(centre))) else {
        return;
    };
    let (radius, ink) = (free.radius(), colour::FREE_CIRCLE.gamma_multiply(opacity));
    let rim = || circle(centre, radius);
    canvas.fill(rim().zip(rim().skip(1)).map(|(a, b)| [centre, a, b]), ink.gamma_multiply(0.2));
    canvas.line(rim(), (size::LINE, ink));
    canvas.dot(centre, 2.0, ink, Stroke::NONE);
    canvas.label(centre, vec2(0.0, -20.0), &format!("radius {}", spelled(radius)), ink);
}
