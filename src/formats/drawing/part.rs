//! A drawing's parts, for a user to choose among.

use super::floors::to_bytes;
use super::regions::Region;
use super::{Figure, LabelId};
use crate::formats::Role;
use crate::geometry::{Point, PolygonSet};

/// A fill, a stroke or a geometry, where it lies in the world: clipped, but whole where others hide it.
#[derive(Clone, Debug)]
pub struct Part {
    role: Role,
    colour: Option<[u8; 4]>,
    solid: PolygonSet,
    lines: Vec<Vec<Point>>,
    label: LabelId,
}

impl Part {
    pub(super) fn new(figure: &Figure, region: Region, role: Role) -> Self {
        let colour = figure.look.map(|look| {
            let [red, green, blue] = to_bytes(look.colour);
            [red, green, blue, (look.alpha * 255.0).round() as u8]
        });
        let lines = region.lines.into_iter().map(|(line, _)| line).collect();
        Self { role, colour, solid: region.solid, lines, label: figure.label }
    }

    /// What it has become.
    pub fn role(&self) -> Role {
        self.role
    }

    /// Red, green, blue and alpha, in a format that has colours. Of a gradient or a pattern, the mean.
    pub fn colour(&self) -> Option<[u8; 4]> {
        self.colour
    }

    /// What a fill, a polygon or a wide stroke covers.
    pub fn solid(&self) -> &PolygonSet {
        &self.solid
    }

    /// Those of a line or a thin stroke.
    pub fn lines(&self) -> &[Vec<Point>] {
        &self.lines
    }

    pub(in crate::formats) fn label(&self) -> LabelId {
        self.label
    }
}
