//! The game in a headless `App`.

pub(super) mod harness;
mod payoff;
mod screens;
mod shapes;
