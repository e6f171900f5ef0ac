//! The nearest and the farthest pair of points.

mod closest;
mod diameter;
mod step;

pub use closest::closest_pair;
pub use diameter::diameter;
pub use step::PairStep;
