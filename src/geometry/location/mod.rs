//! Point location: which face holds a point?

mod step;

pub use step::LocationStep;
