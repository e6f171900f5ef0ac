//! Files in: levels, maps, drawings and lists of queries. Files out: pictures, and any text.

mod drawing;
mod error;
mod geojson;
mod grid;
mod lon_lat;
mod moving_ai;
mod options;
mod picture;
mod printable;
mod queries;
mod ros;
mod save;
mod svg;
mod text;
mod wkt;

use std::path::Path;

pub use error::FileError;
pub use options::LoadOptions;
pub use picture::{Overlays, render_svg};
pub use printable::printable;
pub use save::save_text;
pub(crate) use wkt::wkt_lines;

use crate::geometry::{Point, Rect};
use crate::level::{Level, TextError};

/// Those of levels, maps and drawings.
const EXTENSIONS: [&str; 8] = ["ron", "map", "yaml", "yml", "svg", "geojson", "json", "wkt"];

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
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let refuse = |cause| Err(TextError::new(None, cause));
    let read = |text: String| match extension(path).as_str() {
        "ron" => Level::from_ron(&text).map(|level| options.leave_alone(level)),
        known if EXTENSIONS.contains(&known) && text.trim().is_empty() => {
            refuse("the file is empty")
        }
        "map" => drawing::redraw(moving_ai::read_map(&text, &name)?.into(), options),
        "yaml" | "yml" => drawing::redraw(ros::read(&text, path, &name)?, options),
        "svg" => svg::read(&text)?.into_level(&name, options),
        "geojson" | "json" => geojson::read(&text)?.into_level(&name, options),
        "wkt" => wkt::read(&text)?.into_level(&name, options),
        "svgz" => refuse("this SVG is compressed: save it as a plain .svg file"),
        "pgm" | "png" => refuse("this is an image: open its ROS .yaml file"),
        _ => refuse(
            "unknown format: expected a level (.ron), a map (.map, .yaml) \
             or a drawing (.svg, .geojson, .wkt)",
        ),
    };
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
    EXTENSIONS.contains(&extension(path).as_str())
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}
