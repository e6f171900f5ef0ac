//! Files in: levels, Moving AI and ROS maps, and lists of queries.

mod error;
mod grid;
mod moving_ai;
mod queries;
mod ros;
mod save;
mod text;

use std::path::Path;

pub use error::FileError;
pub use save::save_text;
pub use text::printable;

use crate::geometry::{Point, Rect};
use crate::level::{Level, TextError};

/// What a file holds, and what its reader should be told about it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Loaded<T> {
    /// What the file holds.
    pub content: T,
    /// What was doubtful about the file, in sentences for people.
    pub warnings: Vec<String>,
}

impl<T> From<T> for Loaded<T> {
    fn from(content: T) -> Self {
        Self { content, warnings: Vec::new() }
    }
}

/// Reads a level or a map, by the file's extension. A map is named after its file and has no robot.
pub fn load_level(path: impl AsRef<Path>) -> Result<Loaded<Level>, FileError> {
    let path = path.as_ref();
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let read = |text: String| match extension(path).as_str() {
        "ron" => Level::from_ron(&text).map(Loaded::from),
        "map" => moving_ai::read_map(&text, &name).map(Loaded::from),
        "yaml" | "yml" => ros::read(&text, path, &name),
        "pgm" | "png" => Err(TextError::new(None, "this is an image: open its ROS .yaml file")),
        _ => Err(TextError::new(
            None,
            "unknown format: expected a level (.ron), a Moving AI map (.map) or a ROS map (.yaml)",
        )),
    };
    text::read(path).and_then(read).map_err(|error| FileError::new(path, error))
}

/// Reads a start and a goal from each row of a CSV file or a Moving AI `.scen` file. The latter
/// counts rows from the top, so it needs the `bounds` of its map.
pub fn load_queries(
    path: impl AsRef<Path>,
    bounds: Rect,
) -> Result<Loaded<Vec<[Point; 2]>>, FileError> {
    let path = path.as_ref();
    let read = |text: String| match extension(path).as_str() {
        "scen" => moving_ai::read_scenario(&text, bounds),
        _ => queries::read_csv(&text).map(Loaded::from),
    };
    text::read(path).and_then(read).map_err(|error| FileError::new(path, error))
}

/// A file's text, decoded as that of a level is.
#[cfg(feature = "game")]
pub(crate) fn read_text(path: &Path) -> Result<String, FileError> {
    text::read(path).map_err(|error| FileError::new(path, error))
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}
