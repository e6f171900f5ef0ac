//! Search trees over points and intervals.

mod step;

pub use step::TreeStep;
