//! What the window and a rendered picture draw alike.

mod band;
pub(crate) mod colour;
mod dots;
mod face;

pub(crate) use band::swept_floor;
pub(crate) use dots::floor_dots;
pub(crate) use face::Face;
