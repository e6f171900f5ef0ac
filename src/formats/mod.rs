//! Files in: levels, maps, drawings and lists of queries. Files out: pictures, and any text.

mod crs;
mod csv_rows;
mod drawing;
mod error;
mod frame;
mod geojson;
mod grid;
mod image_file;
mod import;
mod imported;
mod level_file;
mod load;
mod loaded;
mod lon_lat;
mod moving_ai;
mod options;
mod picture;
mod printable;
mod queries;
mod raster;
#[cfg_attr(not(feature = "game"), allow(dead_code, unused_imports))]
pub(crate) mod replay;
mod ros;
mod runs;
mod save;
mod selector;
mod source;
mod svg;
mod table;
mod text;
mod wkt;
mod wkt_table;

pub use drawing::Part;
pub use error::FileError;
pub use frame::Frame;
pub use import::Import;
pub use imported::Imported;
#[cfg(any(feature = "game", test))]
pub(crate) use load::load_draft;
pub(crate) use load::read_text;
#[cfg(feature = "game")]
pub(crate) use load::{is_level_file, is_readable};
pub use load::{load_level, load_level_with, load_queries};
pub use loaded::Loaded;
pub use options::{LoadOptions, Units};
pub use picture::{Overlays, render_recording, render_svg};
pub use printable::printable;
pub use queries::CellAnchor;
pub use raster::Underlay;
pub use runs::{load_recording, load_scenario};
pub use save::save_text;
pub use selector::{Role, Selector, SelectorError};
pub(crate) use wkt::wkt_lines;
