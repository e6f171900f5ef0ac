//! What all drawings have in common: figures anywhere in the plane, and their way to a level.
//!
//! 1. `fit` brings them into the coordinate range, and `regions` fills and clips them on the grid.
//! 2. `floors` tells floor from wall by their paint, and `choice` by the user's selectors.
//! 3. `obstacles` takes from each wall what `erase` says that later floors cover.
//! 4. `simplify` drops corners, if that is asked for.

mod choice;
mod clip;
mod convert;
mod erase;
mod fit;
mod floors;
mod hints;
mod labels;
mod model;
mod obstacles;
mod part;
mod regions;
mod simplify;
mod stroke;
mod tiles;
mod warnings;

pub(super) use choice::Choice;
pub(super) use convert::{Converted, convert, redraw};
pub(super) use fit::Extent;
pub(super) use floors::{luma, to_bytes};
pub(super) use labels::{LabelId, Labels};
pub(super) use model::{Clip, Drawing, Figure, Look, Paint};
pub use part::Part;

pub(super) use stroke::{Cap, Join, Polyline, Stroke};
pub(super) use warnings::{Noun, Warnings};
