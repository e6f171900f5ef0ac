//! A file of queries, by its extension.

use std::path::Path;

use super::placing::{CellAnchor, Placing};
use super::{csv, scenario};
use crate::formats::source::extension;
use crate::formats::{FileError, Loaded, text};
use crate::geometry::Point;
use crate::level::TextError;

pub(in crate::formats) fn load(
    path: &Path,
    placing: &Placing,
    anchor: CellAnchor,
) -> Result<Loaded<Vec<[Point; 2]>>, FileError> {
    let read = |text: String| match extension(path).as_str() {
        _ if text.trim().is_empty() => Err(TextError::new(None, "the file is empty")),
        "xlsx" | "xls" | "ods" => {
            Err(TextError::new(None, "this is a spreadsheet: save it as CSV"))
        }
        "scen" => scenario::read(&text, placing, anchor),
        _ => csv::read(&text, &placing.rows),
    };
    let mut loaded =
        text::read(path).and_then(read).map_err(|error| FileError::new(path, error))?;
    if loaded.content.is_empty() {
        loaded.warnings.push("the file holds no query".to_owned());
    }
    Ok(loaded)
}
