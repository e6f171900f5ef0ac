//! What SVG, GeoJSON and WKT have in common: figures anywhere in the plane, and their way to a level.
//!
//! 1. `fit` brings them into the coordinate range and onto the grid.
//! 2. `obstacles` makes obstacles of them, with `clip` to clip them.
//! 3. `simplify` drops corners, if that is asked for.

mod clip;
mod convert;
mod fit;
mod model;
mod obstacles;
mod simplify;
mod warnings;

pub(super) use convert::redraw;
pub(super) use fit::Extent;
pub(super) use model::{Clip, Drawing, Figure, Paint};
pub(super) use warnings::{Noun, Warnings};
