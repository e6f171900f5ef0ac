//! A picture of a plan, traced: thresholded, opened to drop what is thin, and outlined.

mod opening;
mod read;
mod smoothing;
mod threshold;

pub use read::Underlay;
pub(super) use read::{read, underlay};
