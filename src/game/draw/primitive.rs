//! One fill or stroke, and the lyon shape that it becomes.

use bevy::color::{Alpha, ColorToComponents, LinearRgba};
use bevy::math::{DVec2, Vec3};
use bevy::prelude::*;
use bevy_egui::egui::{Color32, Rgba};
use bevy_prototype_lyon::prelude::tess::math::{Point as LyonPoint, point};
use bevy_prototype_lyon::prelude::tess::path::Winding;
use bevy_prototype_lyon::prelude::tess::path::path::Builder;
use bevy_prototype_lyon::prelude::*;

use super::clipping::{clip_polyline, dashes};

/// How far a tessellated curve may stray, in points.
const TOLERANCE: f32 = 0.05;

/// Its coordinates count from an anchor, so it is the same wherever it is moved.
#[derive(Clone, PartialEq)]
pub(super) struct Primitive {
    pub path: Path,
    pub paint: Paint,
    pub colour: Color32,
}

#[derive(Clone, PartialEq)]
pub(super) enum Path {
    /// In units. One that ends where it starts is closed.
    Polylines(Vec<Vec<DVec2>>),
    /// The radius is in points.
    Circle(f32),
}

/// Widths are in points.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Paint {
    Fill,
    Stroke(f32),
    Dashes(f32),
}

impl Primitive {
    /// In units.
    pub fn dashed_length(&self) -> f64 {
        let (Path::Polylines(lines), Paint::Dashes(_)) = (&self.path, self.paint) else {
            return 0.0;
        };
        lines.iter().flat_map(|line| line.windows(2)).map(|ends| ends[0].distance(ends[1])).sum()
    }

    /// The shape is in points, where lyon's tolerance means the same at any zoom. Dashes outside
    /// `clip` are left out.
    pub fn to_shape(
        &self,
        units_per_point: f64,
        clip: Option<[DVec2; 2]>,
        floor: Color32,
    ) -> Shape {
        let clip = clip.unwrap_or([DVec2::NEG_INFINITY, DVec2::INFINITY]);
        let in_points = |line: &Vec<DVec2>| line.iter().map(|it| it / units_per_point).collect();
        let dashed =
            |line: Vec<DVec2>| dashes(&clip_polyline(&line, clip.map(|it| it / units_per_point)));
        let path = match (&self.path, self.paint) {
            (Path::Polylines(lines), Paint::Dashes(_)) => Path::Polylines(
                lines.iter().map(in_points).flat_map(dashed).map(Vec::from).collect(),
            ),
            (Path::Polylines(lines), _) => Path::Polylines(lines.iter().map(in_points).collect()),
            (circle, _) => circle.clone(),
        };
        let (builder, color) = (ShapeBuilder::with(&path), blended_as_in_egui(self.colour, floor));
        let stroke = |width, cap| {
            let options = StrokeOptions::tolerance(TOLERANCE).with_line_width(width);
            Stroke { color, options: options.with_line_join(LineJoin::Round).with_line_cap(cap) }
        };
        let options = FillOptions::tolerance(TOLERANCE).with_fill_rule(FillRule::NonZero);
        match self.paint {
            Paint::Fill => builder.fill(Fill { color, options }).build(),
            Paint::Stroke(width) => builder.stroke(stroke(width, LineCap::Round)).build(),
            Paint::Dashes(width) => builder.stroke(stroke(width, LineCap::Butt)).build(),
        }
    }
}

impl Geometry<Builder> for Path {
    fn add_geometry(&self, builder: &mut Builder) {
        let lines = match self {
            Self::Circle(radius) => {
                return builder.add_circle(LyonPoint::origin(), *radius, Winding::Positive);
            }
            Self::Polylines(lines) => lines,
        };
        let to_lyon = |it: &DVec2| point(it.x as f32, it.y as f32);
        for line in lines {
            let [first, between @ .., last] = &line[..] else { continue };
            let is_closed = first == last && !between.is_empty();
            builder.begin(to_lyon(first));
            between
                .iter()
                .chain((!is_closed).then_some(last))
                .for_each(|it| _ = builder.line_to(to_lyon(it)));
            builder.end(is_closed);
        }
    }
}

/// Our translucent colours are meant to blend in gamma space, as egui's do, and Bevy blends in linear
/// light. This colour gives the same result over the floor, and nearly so over anything like it.
fn blended_as_in_egui(colour: Color32, floor: Color32) -> Color {
    let linear = |it: Color32| Vec3::from_slice(&Rgba::from(it).to_array());
    let (under, wanted) = (linear(floor), linear(floor.blend(colour)));
    // No channel of the colour can be negative.
    let least = (1.0 - wanted / under.max(Vec3::splat(1e-6))).max_element();
    let alpha = least.max(f32::from(colour.a()) / 255.0);
    LinearRgba::from_vec3((wanted - (1.0 - alpha) * under) / alpha).with_alpha(alpha).into()
}
