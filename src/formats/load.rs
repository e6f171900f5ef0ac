//! Files in, by their paths.

use std::path::Path;

use super::source::{Source, extension};
use super::{FileError, LoadOptions, Loaded, moving_ai, queries, table, text};
use crate::geometry::{Point, Rect};
use crate::level::{Level, TextError};

/// Reads a level, a map or a drawing, by the file's extension. A map or a drawing is named after its
/// file and has no robot.
pub fn load_level(path: impl AsRef<Path>) -> Result<Loaded<Level>, FileError> {
    load_level_with(path, LoadOptions::default())
}

/// Like [`load_level`], and scales and simplifies a map or a drawing. A level is read as it is.
pub fn load_level_with(
    path: impl AsRef<Path>,
    options: LoadOptions,
) -> Result<Loaded<Level>, FileError> {
    let path = path.as_ref();
    let read = |text: String| table::read(&Source { path, text: &text, options });
    let loaded = options.check().and_then(|()| text::read(path)).and_then(read);
    loaded.map_err(|error| FileError::new(path, error))
}

/// Reads a start and a goal from each row of a CSV file or a Moving AI `.scen` file. The latter
/// counts rows from the top, so it needs the `bounds` of its map.
pub fn load_queries(
    path: impl AsRef<Path>,
    bounds: Rect,
) -> Result<Loaded<Vec<[Point; 2]>>, FileError> {
    let path = path.as_ref();
    let read = |text: String| match extension(path).as_str() {
        _ if text.trim().is_empty() => Err(TextError::new(None, "the file is empty")),
        "xlsx" | "xls" | "ods" => {
            Err(TextError::new(None, "this is a spreadsheet: save it as CSV"))
        }
        "scen" => moving_ai::read_scenario(&text, bounds),
        _ => queries::read_csv(&text),
    };
    let mut loaded =
        text::read(path).and_then(read).map_err(|error| FileError::new(path, error))?;
    if loaded.content.is_empty() {
        loaded.warnings.push("the file holds no query".to_owned());
    }
    Ok(loaded)
}

/// A file's text, decoded as that of a level is.
pub(crate) fn read_text(path: &Path) -> Result<String, FileError> {
    text::read(path).map_err(|error| FileError::new(path, error))
}

/// A level file as it is, valid or not.
#[cfg(any(feature = "game", test))]
pub(crate) fn load_draft(path: &Path) -> Result<crate::level::Draft, FileError> {
    let draft = text::read(path).and_then(|text| crate::level::Draft::from_ron(&text));
    draft.map_err(|error| FileError::new(path, error))
}

#[cfg(any(feature = "game", test))]
pub(crate) fn is_level_file(path: &Path) -> bool {
    extension(path) == "ron"
}

#[cfg(feature = "game")]
pub(crate) fn is_readable(path: &Path) -> bool {
    table::find(path).is_some()
}
