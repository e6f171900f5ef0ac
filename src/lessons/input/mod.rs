//! What a lesson is given.

mod diet;
mod edit;
mod from_level;
mod question;
mod random;
mod reading;
mod shape;
mod text;

use std::path::Path;

pub(crate) use diet::Diet;
#[cfg(feature = "game")]
pub(crate) use edit::Handle;
pub(super) use question::Search;
pub(crate) use question::{Question, Reach};
pub(crate) use shape::{Form, Shape};

use crate::formats::{FileError, read_text};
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
    line: Option<usize>,
    pub(crate) shapes: Vec<Shape>,
}

impl Input {
    /// Reads one WKT geometry a line, `CIRCULARSTRING`s too. Blank lines are skipped.
    pub fn from_wkt(text: &str) -> Result<Self, TextError> {
        Ok(Self { entries: text::read_entries(text)?, ..Self::default() })
    }

    /// The same from a file, in any encoding that a level may have.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, FileError> {
        let path = path.as_ref();
        Self::from_wkt(&read_text(path)?).map_err(|fault| FileError::new(path, fault))
    }

    /// The same input, with one WKT geometry as the query.
    pub fn with_query(self, wkt: &str) -> Result<Self, TextError> {
        match <[Shape; 1]>::try_from(
            text::read_shapes(wkt).map_err(|why| TextError::new(None, why))?,
        ) {
            Ok([query]) => Ok(Self { query: Some(query), ..self }),
            Err(_) => Err(TextError::new(None, "a query is one point, line or polygon")),
        }
    }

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
