//! A scenario as data: a level, what is done to it when, and what is expected.

mod action;
mod check;
mod expectation;
mod model;

#[cfg(feature = "sim")]
pub(crate) use action::Action;
#[cfg(any(feature = "game", all(feature = "sim", test)))]
pub(crate) use action::Event;
#[cfg(feature = "sim")]
pub(crate) use expectation::Expectation;
pub use model::Scenario;
