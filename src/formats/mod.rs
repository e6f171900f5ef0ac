//! Files in: levels, maps, drawings and lists of queries. Files out: pictures, and any text.

mod drawing;
mod error;
mod geojson;
mod grid;
mod level_file;
mod load;
mod loaded;
mod lon_lat;
mod moving_ai;
mod options;
mod picture;
mod printable;
mod queries;
mod ros;
mod save;
mod source;
mod svg;
mod table;
mod text;
mod wkt;

pub use error::FileError;
#[cfg(feature = "game")]
pub(crate) use load::is_readable;
pub(crate) use load::read_text;
#[cfg(any(feature = "game", test))]
pub(crate) use load::{is_level_file, load_draft};
pub use load::{load_level, load_level_with, load_queries};
pub use loaded::Loaded;
pub use options::LoadOptions;
pub use picture::{Overlays, render_svg};
pub use printable::printable;
pub use save::save_text;
pub(crate) use wkt::wkt_lines;
