//! A circular arc through three grid points.

use crate::geometry::{Point, Segment};

/// The part of a circle from one point through a second to a third.
///
/// If it ends where it starts, it is the whole circle, with `through` across from there. Otherwise three
/// points on a line give the segment between its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Arc {
    /// Where it starts.
    pub from: Point,
    /// A point on the way.
    pub through: Point,
    /// Where it ends.
    pub to: Point,
}

impl Arc {
    /// The arc through three points, in their order.
    pub const fn new(from: Point, through: Point, to: Point) -> Self {
        Self { from, through, to }
    }

    pub(crate) fn is_circle(self) -> bool {
        self.from == self.to && self.through != self.from
    }
}

impl From<Segment> for Arc {
    fn from(Segment { from, to }: Segment) -> Self {
        Self::new(from, from, to)
    }
}
