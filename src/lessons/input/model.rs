//! Geometries, and perhaps a query about them.

use super::Shape;
use crate::geometry::{Point, Rect};
use crate::level::TextError;

/// Some geometries, and perhaps a query about them.
#[derive(Clone, Debug, Default, PartialEq, Hash)]
pub struct Input {
    pub(crate) entries: Vec<Entry>,
    pub(crate) query: Option<Shape>,
    pub(crate) reach: Option<Reach>,
}

/// The geometry of one line of a file. Where a lesson takes two operands, each is an entry.
#[derive(Clone, Debug, Default, PartialEq, Hash)]
pub(crate) struct Entry {
    pub(super) line: Option<usize>,
    pub(crate) shapes: Vec<Shape>,
}

impl Input {
    pub(crate) fn shapes(&self) -> impl Iterator<Item = &Shape> {
        self.entries.iter().flat_map(|entry| &entry.shapes)
    }

    /// Whatever is given, its corners are points.
    pub(crate) fn points(&self) -> Vec<Point> {
        self.shapes().flat_map(Shape::corners).collect()
    }

    /// The box round it and its query.
    pub(crate) fn bounds(&self) -> Option<Rect> {
        Rect::around(self.shapes().chain(&self.query).flat_map(Shape::corners))
    }
}

impl Entry {
    pub(crate) fn of(shapes: impl IntoIterator<Item = Shape>) -> Self {
        Self { line: None, shapes: shapes.into_iter().collect() }
    }

    pub(in crate::lessons) fn fault(&self, cause: impl std::fmt::Display) -> TextError {
        TextError::new(self.line, cause)
    }
}

/// How much is wanted round a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Reach {
    Count(usize),
    /// In ticks.
    Radius(u32),
}
