//! Fills and strokes that belong to an entity. Positions are in world units, and widths in points.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::egui::{Color32, Stroke};

use super::layer::Depth;
use super::primitive::{Paint, Path, Primitive};
use super::{Layer, Similarity};

/// Its primitives are drawn in the order in which they were added. To clear it and add the same ones
/// again costs no tessellation.
#[derive(Component, Default)]
#[require(Transform, Visibility)]
pub(crate) struct Graphic {
    pub layer: Layer,
    /// Each with its anchor.
    pub(super) primitives: Vec<(DVec2, Primitive)>,
}

/// Makes an entity's [`Graphic`] count from here and not from the world's origin, and sets its
/// `Transform`.
#[derive(Component, Clone, Copy, Default, PartialEq)]
pub(crate) struct LocalFrame {
    pub position: DVec2,
    /// In degrees.
    pub angle: f64,
}

impl From<Similarity> for LocalFrame {
    fn from(Similarity { position, angle, .. }: Similarity) -> Self {
        Self { position, angle }
    }
}

/// The graphic of the one entity that has the marker `T`.
pub(crate) type GraphicOf<'w, 's, T> = Single<'w, 's, &'static mut Graphic, With<T>>;

impl Graphic {
    pub fn at(depth: Depth, order: u8) -> Self {
        Self { layer: Layer(depth, order), primitives: Vec::new() }
    }

    pub fn clear(&mut self) -> &mut Self {
        self.primitives.clear();
        self
    }

    pub fn line(&mut self, positions: impl IntoIterator<Item = DVec2>, stroke: impl Into<Stroke>) {
        self.lines([positions], stroke);
    }

    pub fn lines(
        &mut self,
        lines: impl IntoIterator<Item = impl IntoIterator<Item = DVec2>>,
        stroke: impl Into<Stroke>,
    ) {
        let Stroke { width, color } = stroke.into();
        self.add_polylines(lines, Paint::Stroke(width), color);
    }

    pub fn dashed(
        &mut self,
        positions: impl IntoIterator<Item = DVec2>,
        stroke: impl Into<Stroke>,
    ) {
        let Stroke { width, color } = stroke.into();
        self.add_polylines([positions], Paint::Dashes(width), color);
    }

    pub fn fill(&mut self, ring: impl IntoIterator<Item = DVec2>, colour: Color32) {
        self.fill_rings([ring], colour);
    }

    /// By the nonzero rule.
    pub fn fill_rings(
        &mut self,
        rings: impl IntoIterator<Item = impl IntoIterator<Item = DVec2>>,
        colour: Color32,
    ) {
        self.add_polylines(rings, Paint::Fill, colour);
    }

    /// The radius is in points, and the stroke lies outside it.
    pub fn dot(&mut self, centre: DVec2, radius: f32, fill: Color32, stroke: impl Into<Stroke>) {
        let Stroke { width, color } = stroke.into();
        self.add(centre, Path::Circle(radius), Paint::Fill, fill);
        self.add(centre, Path::Circle(radius + width / 2.0), Paint::Stroke(width), color);
    }

    fn add_polylines(
        &mut self,
        lines: impl IntoIterator<Item = impl IntoIterator<Item = DVec2>>,
        paint: Paint,
        colour: Color32,
    ) {
        let mut lines: Vec<Vec<DVec2>> = lines.into_iter().map(Vec::from_iter).collect();
        // Lyon makes no triangles of a single point, and the renderer rejects an empty mesh.
        lines.retain(|line| line.iter().any(|it| *it != line[0]));
        let Some(anchor) = lines.first().map(|line| line[0]) else { return };
        lines.iter_mut().flatten().for_each(|position| *position -= anchor);
        self.add(anchor, Path::Polylines(lines), paint, colour);
    }

    fn add(&mut self, anchor: DVec2, path: Path, paint: Paint, colour: Color32) {
        if colour.a() > 0 {
            self.primitives.push((anchor, Primitive { path, paint, colour }));
        }
    }
}
