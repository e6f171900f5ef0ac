//! Boolean operations on polygons with holes. O((n + s) log n) for s crossings, on all but
//! contrived input (see `hot_pixels`).
//!
//! 1. `snap` cuts the edges where they meet, and rounds the cuts to the grid.
//! 2. `overlay` sweeps the pieces and counts how often each side of each is covered.
//! 3. `boundary` links the pieces that have the result on one side only.
//!
//! Rounding moves an edge by less than a tick, and never makes a new crossing. A union in stages
//! keeps to that too (see `fragment`).

mod band_index;
mod boundary;
mod divide;
mod edge;
mod fragment;
mod hot_pixels;
mod operations;
mod overlay;
mod pixel;
mod snap;
mod uncross;
mod union;

pub use divide::union_by_halving;
pub use operations::FillRule;
pub(super) use overlay::Contour;
pub(crate) use overlay::{Layer, Overlay};
pub(crate) use uncross::uncross;
pub(crate) use union::overlay_for_union;
pub(super) use union::overlay_with_contours;
pub use union::union_all;
