//! The game in a headless `App`.

mod harness;
mod screens;
mod shapes;
