//! A winning answer, played in the room's art, as a looping GIF.

mod encoder;
mod face;
mod film;
mod stage;
#[cfg(test)]
mod tests;
mod timeline;

pub(crate) use film::gif;
