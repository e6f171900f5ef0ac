//! Minkowski sums: all points a + b, for a in one shape and b in the other.
//!
//! Two convex polygons merge their edges by angle, in O(n + m). Otherwise one shape slides round the
//! other's rings, and a Boolean operation keeps what the traced outlines wind round. A convex shape
//! slides as a `convex_kernel` and a concave one by `convolution`. One that has holes, or that is large
//! beside the other's detail, is first cut into convex pieces. So is a `spiky` one,
//! but a large one that is star-shaped needs only the reduced convolution.

mod convex_kernel;
mod convolution;
mod spiky;
mod sum;

pub(crate) use sum::overlay_for_sum;
pub use sum::{convex_sum, minkowski_sum};
