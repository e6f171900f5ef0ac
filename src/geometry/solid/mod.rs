//! Convex hulls in space.

mod step;

pub use step::SolidStep;
