//! Flat colour on polygons and polylines: all that a renderer has to draw.

use glam::{DAffine2, DVec2};

use crate::level::art::Rgba;

pub(crate) type Path = Vec<DVec2>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Paint {
    /// By the nonzero rule.
    Fill,
    /// So wide, with round joins and caps. A path that ends where it starts is closed.
    Stroke(f64),
}

/// One draw call.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mark {
    pub paint: Paint,
    pub colour: Rgba,
    pub paths: Vec<Path>,
}

/// Marks in paint order.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Picture {
    pub marks: Vec<Mark>,
}

impl Mark {
    /// An uneven scale gives a stroke the mean of its widths.
    pub fn transformed(&self, by: DAffine2) -> Self {
        let paint = match self.paint {
            Paint::Fill => Paint::Fill,
            Paint::Stroke(width) => Paint::Stroke(width * by.matrix2.determinant().abs().sqrt()),
        };
        let moved = |path: &Path| path.iter().map(|&point| by.transform_point2(point)).collect();
        Self { paint, colour: self.colour, paths: self.paths.iter().map(moved).collect() }
    }
}

impl Picture {
    pub fn add(&mut self, paint: Paint, colour: Rgba, paths: Vec<Path>) {
        if !paths.is_empty() {
            self.marks.push(Mark { paint, colour, paths });
        }
    }

    pub fn transformed(&self, by: DAffine2) -> Self {
        Self { marks: self.marks.iter().map(|mark| mark.transformed(by)).collect() }
    }

    pub fn point_count(&self) -> usize {
        self.marks.iter().flat_map(|mark| &mark.paths).map(Vec::len).sum()
    }
}
