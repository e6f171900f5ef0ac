//! What the searches for a pair report.

use crate::geometry::{Point, Segment};

/// A step of a search for the nearest or farthest pair.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum PairStep {
    /// Two halves are done, and only pairs near the line between them are left to try.
    #[non_exhaustive]
    Strip {
        /// The first point of the left half, and the last of the right.
        ends: [Point; 2],
        /// The first point of the right half.
        middle: Point,
    },
    /// The calipers lie along an edge of the hull, and touch the corner that is farthest from it.
    Calipers(Segment, Point),
    /// A pair is measured, and is no better than the best.
    Reject(Segment),
    /// A pair is the best so far.
    Best(Segment),
}
