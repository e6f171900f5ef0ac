//! Runs a [`Scenario`](crate::level::Scenario), and makes one from what was done.

mod actions;
mod gaps;
mod monitor;
mod run;
#[cfg(any(feature = "game", test))]
mod transcript;

pub use run::Report;
#[cfg(feature = "game")]
pub(crate) use transcript::{Transcript, plugin as transcript_plugin};
