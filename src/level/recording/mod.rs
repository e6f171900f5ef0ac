//! A run as data: where everything was when.

mod fleet;
mod model;
mod track;

pub(crate) use model::Note;
pub use model::Recording;
#[cfg(feature = "sim")]
pub(crate) use track::Keyframe;
pub(crate) use track::Track;
