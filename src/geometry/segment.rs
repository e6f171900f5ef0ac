//! Straight segments between grid points.

use std::cmp::Ordering;

use glam::DVec2;

use super::{Point, Rect, Vector, orient};

/// A straight segment, its ends included. The ends may be one point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Segment {
    /// Where it starts.
    pub from: Point,
    /// Where it ends.
    pub to: Point,
}

impl Segment {
    /// The segment between two points.
    pub const fn new(from: Point, to: Point) -> Self {
        Self { from, to }
    }

    /// Whether the point lies on the segment, or is an end of it.
    #[inline]
    pub fn contains(self, point: Point) -> bool {
        self.side_of(point).is_eq() && self.bounds().contains(point)
    }

    /// Whether each passes through the inside of the other. Touching and overlapping do not count.
    #[inline]
    pub fn crosses(self, other: Self) -> bool {
        let separates = |line: Self, ends: Self| {
            line.side_of(ends.from) as i8 * (line.side_of(ends.to) as i8) < 0
        };
        separates(self, other) & separates(other, self)
    }

    /// `Greater` if the point lies to the left, looking along the segment.
    #[inline]
    pub(crate) fn side_of(self, point: Point) -> Ordering {
        orient(self.from, self.to, point)
    }

    /// Whether it has a point in the rectangle.
    #[inline]
    pub(crate) fn meets(self, rect: Rect) -> bool {
        let all_on = |side| rect.corners().iter().all(|&corner| self.side_of(corner) == side);
        self.bounds().meets(rect) && !all_on(Ordering::Less) && !all_on(Ordering::Greater)
    }

    pub(crate) fn direction(self) -> Vector {
        self.to - self.from
    }

    #[inline]
    pub(crate) fn bounds(self) -> Rect {
        Rect::new(self.from, self.to)
    }

    pub(crate) fn reversed(self) -> Self {
        Self::new(self.to, self.from)
    }

    /// The same segment, pointing the way that a sweep runs.
    pub(crate) fn rightward(self) -> Self {
        if self.from <= self.to { self } else { self.reversed() }
    }

    /// In ticks. Exact.
    pub(crate) fn squared_length(self) -> i64 {
        self.from.squared_distance(self.to)
    }

    /// How far a position is from the segment, both in ticks.
    pub(crate) fn distance_to(self, position: DVec2) -> f64 {
        self.nearest_to(position).distance(position)
    }

    /// The position on the segment that is nearest to `position`, both in ticks.
    pub(crate) fn nearest_to(self, position: DVec2) -> DVec2 {
        nearest_between(self.from.to_ticks(), self.to.to_ticks(), position)
    }
}

/// The position between `from` and `to` that is nearest to `position`.
pub(crate) fn nearest_between(from: DVec2, to: DVec2, position: DVec2) -> DVec2 {
    let along = to - from;
    let t = (position - from).dot(along) / along.length_squared();
    // Not a number if the ends are one point.
    if t > 0.0 { from + along * t.min(1.0) } else { from }
}
