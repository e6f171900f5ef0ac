//! What the window and a rendered picture draw alike.

#[cfg_attr(not(feature = "game"), allow(dead_code, unused_imports))]
pub(crate) mod art;
mod band;
pub(crate) mod colour;
mod dots;
mod face;

pub(crate) use band::swept_floor;
pub(crate) use dots::floor_dots;
pub(crate) use face::Face;
