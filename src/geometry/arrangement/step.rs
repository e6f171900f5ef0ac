//! What an arrangement reports while it is built.

use crate::geometry::Segment;

/// A step of an arrangement of lines.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum ArrangementStep {
    /// The line through this segment, which points right, comes next.
    Insert(Segment),
    /// It cuts a face in two.
    #[non_exhaustive]
    Split {
        /// Where it leaves the face, in units, unless it stays in it for ever.
        exit: Option<[f64; 2]>,
        /// Whether it leaves through a corner.
        at_corner: bool,
    },
}
