//! The largest free circle round the pointer. On the roadmap it touches on two sides.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Stroke, vec2};

use super::Legend;
use super::switches::{LensSystems, Lenses};
use crate::game::base::{GameSystems, circle, colour, point_at, size, spelled};
use crate::game::draw::Canvas;
use crate::game::ui::Pointer;
use crate::level::Lens;
use crate::planning::Roadmap;
use crate::sim::Derived;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        paint_free_circle.in_set(GameSystems::PaintMeasures).in_set(LensSystems),
    );
}

pub(super) const LEGEND: Legend =
    Legend::new("Free circle", colour::FREE_CIRCLE, "The largest free circle round the pointer.");

fn paint_free_circle(
    roadmap: Res<Derived<Roadmap>>,
    lenses: Single<&Lenses>,
    pointer: Res<Pointer>,
    canvas: Canvas,
) {
    let opacity = lenses.opacity(Lens::FreeCircle) as f32;
    let Some(centre) = pointer.hover.filter(|_| opacity > 0.0) else { return };
    let Some(free) = roadmap.latest().and_then(|it| it.circle_at(point_at(centre))) else {
        return;
    };
    let (radius, colour) = (free.radius(), colour::FREE_CIRCLE.gamma_multiply(opacity));
    let rim = || circle(centre, radius);
    canvas.fill(rim().zip(rim().skip(1)).map(|(a, b)| [centre, a, b]), colour.gamma_multiply(0.2));
    canvas.line(rim(), (size::LINE, colour));
    canvas.dot(centre, 2.0, colour, Stroke::NONE);
    canvas.label(centre, vec2(0.0, -20.0), &format!("radius {}", spelled(radius)), colour);
}
