//! Where circular arcs and segments meet: the sweep for segments, run on pieces of arcs that never turn
//! back in x. O((n + s) log n). Every decision is exact, on big integers and their square roots.

mod arc;
mod intersections;
mod piece;
mod support;
mod surd;

pub use arc::Arc;
pub use intersections::{ArcMeeting, arc_intersections};
