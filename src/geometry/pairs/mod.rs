//! The nearest and the farthest two points.

mod step;

pub use step::PairStep;
