//! An arrangement of lines.

mod step;

pub use step::ArrangementStep;
