//! The game in a headless `App`.

pub(super) mod harness;
mod screens;
mod shapes;
