//! The command line. It uses only the library's public API.

mod check;
mod completions;
mod dispatch;
#[cfg(feature = "game")]
mod edit;
mod examples;
mod explain;
mod fleet;
mod import;
#[cfg(feature = "sim")]
mod junit;
mod lab;
mod outcome;
mod output;
mod panics;
mod plan;
#[cfg(feature = "game")]
mod play;
mod progress;
mod render;
mod request;
#[cfg(feature = "sim")]
mod simulate;
mod source;
mod target;
#[cfg(feature = "sim")]
mod test;
mod view;

pub use dispatch::run;
