//! Solids beside the plane, seen from a side that a drag chooses.

use std::f64::consts::FRAC_PI_2;

use bevy::math::{DMat3, DVec3};
use bevy::prelude::Resource;
use bevy_egui::egui::{Align2, CursorIcon, Mesh, Painter, Pos2, Rect, Sense, Ui, vec2};

use super::look::Look;
use crate::game::base::{colour, font, size};
use crate::lessons::{Figure, Mark, Role};

/// For each point that the pointer is dragged.
const RADIANS: f64 = 0.01;
/// Towards the light, as the eye sees it.
const LIGHT: DVec3 = DVec3::new(-0.36, 0.48, 0.8);

/// In radians.
#[derive(Resource)]
pub(super) struct Viewpoint {
    turn: f64,
    /// From straight above.
    tilt: f64,
}

impl Default for Viewpoint {
    fn default() -> Self {
        Self { turn: -0.35, tilt: 1.1 }
    }
}

/// A point, an edge or a face. Its corners lie in a ball of radius 1, with z towards the eye.
struct Part<'a> {
    mark: &'a Mark,
    corners: Vec<DVec3>,
}

/// Returns the point under the pointer.
pub(super) fn show<'a>(
    ui: &Ui,
    rect: Rect,
    marks: impl Iterator<Item = &'a Mark>,
    viewpoint: &mut Viewpoint,
) -> Option<&'a Mark> {
    let response = ui.interact(rect, ui.id().with("space"), Sense::DRAG);
    let drag = response.on_hover_cursor(CursorIcon::Grab).drag_delta();
    viewpoint.turn += f64::from(drag.x) * RADIANS;
    viewpoint.tilt = (viewpoint.tilt - f64::from(drag.y) * RADIANS).clamp(0.0, 2.0 * FRAC_PI_2);

    let mut parts = Vec::new();
    marks.for_each(|mark| gather(mark, &mark.figure, &mut parts));
    let rotation = DMat3::from_rotation_x(-viewpoint.tilt) * DMat3::from_rotation_z(viewpoint.turn);
    fit(&mut parts, rotation);
    // Far things first. What the step is about is never hidden, and neither are points.
    let order = |part: &Part| {
        let depth = part.corners.iter().map(|it| it.z).sum::<f64>() / part.corners.len() as f64;
        let is_urgent = matches!(part.mark.role, Role::Focus | Role::Dropped);
        depth + 4.0 * f64::from(is_urgent) + 8.0 * f64::from(part.corners.len() == 1)
    };
    parts.sort_by(|a, b| order(a).total_cmp(&order(b)));

    let painter = ui.painter_at(rect);
    painter.rect_filled(rect, size::CORNER, colour::FLOOR);
    let corner = rect.right_bottom() - vec2(size::GAP, size::SLOT_GAP);
    painter.text(corner, Align2::RIGHT_BOTTOM, "Drag to turn", font::caption(), colour::QUIET);
    let radius = rect.size().min_elem() / 2.0 - size::LABEL_OFFSET;
    let on_screen =
        |position: &DVec3| rect.center() + vec2(position.x as f32, -position.y as f32) * radius;
    let mut touched = None;
    for part in &parts {
        let points: Vec<Pos2> = part.corners.iter().map(on_screen).collect();
        paint(&painter, part, &points);
        if let [only] = points[..]
            && ui.rect_contains_pointer(Rect::from_pos(only).expand(size::GRIP))
        {
            touched = Some(part.mark);
        }
    }
    touched
}

fn gather<'a>(mark: &'a Mark, figure: &Figure, parts: &mut Vec<Part<'a>>) {
    match figure {
        Figure::Solid(corners) if !corners.is_empty() => {
            parts.push(Part { mark, corners: corners.to_vec() });
        }
        Figure::Group(figures) => figures.iter().for_each(|figure| gather(mark, figure, parts)),
        _ => {}
    }
}

/// What is taller than it is wide, as a paraboloid is, gets squashed.
fn fit(parts: &mut [Part], rotation: DMat3) {
    let corners = || parts.iter().flat_map(|part| part.corners.iter().copied());
    let [min, max] =
        [DVec3::min, DVec3::max].map(|pick| corners().reduce(pick).unwrap_or_default());
    let (middle, extent) = (min.midpoint(max), (max - min).max(DVec3::splat(1e-9)));
    let squash = DVec3::ONE.with_z((extent.truncate().max_element() / extent.z).min(1.0));
    let radius = corners().map(|it| ((it - middle) * squash).length()).fold(1e-12, f64::max);
    for corner in parts.iter_mut().flat_map(|part| &mut part.corners) {
        *corner = rotation * ((*corner - middle) * squash / radius);
    }
}

fn paint(painter: &Painter, part: &Part, positions: &[Pos2]) {
    let look = Look::of(part.mark.role);
    if let [only] = *positions {
        let colour = colour::on_floor(look.colour, 0.8 + 0.2 * part.corners[0].z as f32);
        painter.circle(only, look.dot, colour, (size::THIN_LINE, colour::FLOOR));
        let beside = only + vec2(size::SLOT_GAP, 0.0);
        painter.text(beside, Align2::LEFT_BOTTOM, &part.mark.text, font::label(), colour::TEXT);
        return;
    }
    if let [a, b, c, ..] = part.corners[..] {
        let light = (b - a).cross(c - a).normalize_or_zero().dot(LIGHT).abs() as f32;
        let tint = colour::on_floor(look.colour, 0.18 + 0.4 * light);
        let cover = if matches!(part.mark.role, Role::Input | Role::Guide) { 0.15 } else { 0.72 };
        let mut mesh = Mesh::default();
        positions.iter().for_each(|&it| mesh.colored_vertex(it, tint.gamma_multiply(cover)));
        (2..positions.len() as u32).for_each(|last| mesh.add_triangle(0, last - 1, last));
        painter.add(mesh);
    }
    let colour =
        if part.mark.role == Role::Guide { look.colour.gamma_multiply(0.5) } else { look.colour };
    let width = if positions.len() == 2 { look.width } else { 0.6 * look.width };
    let ends = positions.iter().zip(positions.iter().cycle().skip(1));
    for (&from, &to) in ends.take(if positions.len() == 2 { 1 } else { usize::MAX }) {
        painter.line_segment([from, to], (width, colour));
    }
}
