//! What every reader is given, and what it returns.

use std::path::Path;

use glam::DVec2;

use super::drawing::Drawing;
use super::{LoadOptions, Loaded, text};
use crate::level::{Level, TextError};

pub(super) struct Source<'a> {
    pub(super) path: &'a Path,
    pub(super) bytes: &'a [u8],
    /// Bytes that come from elsewhere have no folder in which to find a map's image.
    pub(super) is_on_disk: bool,
    pub(super) options: LoadOptions,
}

pub(super) enum Content {
    Level(Level),
    Map(Loaded<Map>),
    Drawing(Drawing),
}

pub(super) struct Map {
    pub(super) level: Level,
    /// Where the level's origin lies in the file, if the map is too far out for the world.
    pub(super) offset: DVec2,
    /// Whether its units are the cells that a scenario names.
    pub(super) is_in_cells: bool,
}

impl Source<'_> {
    /// A map or a drawing is named after its file.
    pub(super) fn name(&self) -> String {
        self.path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
    }

    pub(super) fn text(&self) -> Result<String, TextError> {
        let text = text::decode(self.bytes);
        if text.trim().is_empty() {
            Err(TextError::new(None, "the file is empty"))
        } else {
            Ok(text)
        }
    }
}

/// In lower case.
pub(super) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}
