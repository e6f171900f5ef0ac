//! The planning methods. Each has a file with its `slide`, and a row in `table`.

mod contour;
mod safest;
mod shortest;
mod table;

pub use table::Method;
