//! Files in, by their paths.

use std::path::Path;

use super::queries::{self, CellAnchor, Placing};
use super::{FileError, Frame, Import, LoadOptions, Loaded, text};
use crate::geometry::{Point, Rect, position_of};
use crate::level::Level;

/// Reads a level, a map or a drawing, by the file's extension. A map or a drawing is named after its
/// file and has no robot.
pub fn load_level(path: impl AsRef<Path>) -> Result<Loaded<Level>, FileError> {
    load_level_with(path, LoadOptions::default())
}

/// Like [`load_level`], with options for a map or a drawing. A level is read as it is. To choose
/// among a drawing's parts, use an [`Import`].
pub fn load_level_with(
    path: impl AsRef<Path>,
    options: LoadOptions,
) -> Result<Loaded<Level>, FileError> {
    let mut import = Import::open(path)?;
    import.options = options;
    let Loaded { content, warnings } = import.run()?;
    Ok(Loaded { content: content.level, warnings })
}

/// Reads a start and a goal from each row of a CSV file or a Moving AI `.scen` file. The latter
/// counts rows from the top, so it needs the `bounds` of its map.
pub fn load_queries(
    path: impl AsRef<Path>,
    bounds: Rect,
) -> Result<Loaded<Vec<[Point; 2]>>, FileError> {
    let placing = Placing {
        rows: Frame::default(),
        cells: Frame::default(),
        size: position_of(bounds.max()),
    };
    queries::load(path.as_ref(), &placing, CellAnchor::Centre)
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

#[cfg(feature = "game")]
pub(crate) fn is_level_file(path: &Path) -> bool {
    super::source::extension(path) == "ron"
}

#[cfg(feature = "game")]
pub(crate) fn is_readable(path: &Path) -> bool {
    super::table::find(path).is_ok()
}
