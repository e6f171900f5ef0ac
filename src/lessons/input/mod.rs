//! What a lesson is given.

mod edit;
mod from_level;
mod kind;
mod model;
mod question;
mod random;
mod reading;
mod shape;
mod text;
mod wkt_input;

#[cfg(feature = "game")]
pub(crate) use edit::Handle;
pub(crate) use kind::InputKind;
pub use model::Input;
pub(crate) use model::{Entry, Reach};
pub(crate) use question::Question;
pub(super) use question::Search;
pub(crate) use shape::{Form, Shape};
