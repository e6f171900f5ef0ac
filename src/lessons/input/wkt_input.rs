//! Input from WKT.

use std::path::Path;

use super::{Input, Shape, text};
use crate::formats::{FileError, read_text};
use crate::level::TextError;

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
}
