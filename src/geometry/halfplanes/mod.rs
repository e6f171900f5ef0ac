//! Convex regions as intersections of half-planes.
//!
//! A half-plane is what lies on or to the left of the endless line through a segment. A line that
//! points right is a floor, and one that points left a ceiling. A region lies above the upper envelope
//! of its floors and below the lower envelope of its ceilings.

mod duality;
mod extended_point;
mod line;
mod outline;
mod region;
mod slabs;

pub use duality::{dual_line, dual_point};
pub(crate) use extended_point::ExtendedPoint;
pub(crate) use line::Line;
pub use region::ConvexRegion;
