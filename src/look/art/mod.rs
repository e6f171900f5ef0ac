//! A room's art as flat vector pictures, made from the library in `assets/art`. Coordinates are in
//! units.

mod decor;
mod drawing;
mod ground;
mod layer;
mod library;
mod obstacles;
mod painter;
mod paths;
mod patterns;
mod picture;
mod raster;
mod region;
mod scenery;
mod solid;
mod style;
#[cfg(test)]
mod tests;

pub(crate) use crate::level::art::Rgba;
pub(crate) use library::{Palette, palette_of, vignette};
pub(crate) use paths::{circle, closed, rounded_box};
pub(crate) use picture::{Mark, Paint, Picture};
pub(crate) use raster::Raster;
pub(crate) use region::path_of;
pub(crate) use scenery::Scenery;
pub(crate) use solid::Solid;
