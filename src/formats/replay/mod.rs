//! A winning answer, played in the room's art, as a looping GIF.

mod canvas;
mod encoder;
mod face;
mod film;
mod stage;
mod timeline;

pub(crate) use canvas::Canvas as Raster;
pub(crate) use film::gif;
