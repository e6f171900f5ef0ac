//! Endless lines, and the exact tests on them.
//!
//! As in a sweep, the plane has a symbolic shear: "left" means earlier in the order of points, and a vertical
//! line is only the steepest.

use std::cmp::Ordering;

use glam::DVec2;

use super::extended_point::{ExtendedPoint, Fraction};
use crate::geometry::{Point, Segment, TICKS_PER_UNIT, Vector};

/// The points p for which `2 · direction × p + offset` is 0. The 2 keeps a bisector's offset whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Line {
    direction: Vector,
    offset: i64,
    /// The points that it was made from. Steps name it by them.
    pub(crate) source: Segment,
}

impl Line {
    /// Through two different points.
    pub(crate) fn along(segment: Segment) -> Self {
        Self { source: segment, ..Self::through(segment.from, segment.direction()) }
    }

    pub(crate) fn through(point: Point, direction: Vector) -> Self {
        let offset = -2 * direction.cross(point.to_vector());
        Self { direction, offset, source: Segment::new(point, point) }
    }

    /// Halfway between two different points, with the first to its left.
    pub(crate) fn bisector(left: Point, right: Point) -> Self {
        let square = |point: Point| point.to_vector().dot(point.to_vector());
        let (direction, offset) = ((right - left).turned_left(), square(right) - square(left));
        Self { direction, offset, source: Segment::new(left, right) }
    }

    /// The line y = −ax + b of the point (a, b), in ticks.
    pub(crate) fn dual(point: Point) -> Self {
        let direction = Vector { x: 1, y: (-point.x).into() };
        Self {
            source: Segment::new(point, point),
            ..Self::through(Point { x: 0, ..point }, direction)
        }
    }

    pub(crate) fn reversed(self) -> Self {
        Self { direction: -self.direction, offset: -self.offset, source: self.source.reversed() }
    }

    /// Whether what lies to its left lies above it.
    pub(crate) fn is_floor(self) -> bool {
        (self.direction.x, self.direction.y) > (0, 0)
    }

    /// `Greater` if the point lies to the left.
    pub(crate) fn side_of(self, point: Point) -> Ordering {
        self.value_at(point).cmp(&0)
    }

    /// The square of the distance to a point on its right, rounded down. 0 for any other.
    pub(crate) fn squared_gap(self, point: Point) -> i64 {
        let half = self.value_at(point).min(0) / 2;
        (half * half / i128::from(self.direction.dot(self.direction))) as i64
    }

    /// `Greater` if a parallel line, whichever way it points, lies to the left.
    pub(crate) fn side_of_parallel(self, other: Self) -> Ordering {
        let (u, v) = (self.direction, other.direction);
        let (ours, theirs) = if u.x != 0 { (u.x, v.x) } else { (u.y, v.y) };
        let scaled = |offset: i64, by: i64| i128::from(offset) * i128::from(by * theirs.signum());
        scaled(self.offset, theirs).cmp(&scaled(other.offset, ours))
    }

    /// Of two lines that point the same way along x, `Less` if the other turns to the left of this.
    /// A convex region's floors and its ceilings are both met in this order, counter-clockwise.
    pub(crate) fn cmp_heading(self, other: Self) -> Ordering {
        0.cmp(&self.direction.cross(other.direction))
    }

    /// `Greater` if the position where `a` gives way to `b`, which turns left of it, lies to the left.
    /// This is the orientation test for the three lines' dual points.
    pub(crate) fn side_of_corner(self, a: Self, b: Self) -> Ordering {
        let term = |line: Self, u: Self, v: Self| {
            i128::from(line.offset) * i128::from(u.direction.cross(v.direction))
        };
        (term(a, b, self) + term(b, self, a) + term(self, a, b)).cmp(&0)
    }

    /// Unless the lines are parallel.
    pub(crate) fn crossing(self, other: Self) -> Option<ExtendedPoint> {
        let (u, v) = (self.direction, other.direction);
        let divisor = -2 * i128::from(u.cross(v));
        let term = |line: Self, by: i64| i128::from(line.offset) * i128::from(by);
        let along = |u: i64, v: i64| Fraction::new(term(self, v) - term(other, u), divisor);
        (divisor != 0).then(|| ExtendedPoint::At([along(u.x, v.x), along(u.y, v.y)]))
    }

    /// For a position in units, some multiple of how far it lies to the left.
    pub(super) fn height_of(self, position: DVec2) -> f64 {
        let direction = DVec2::new(self.direction.x as f64, self.direction.y as f64);
        2.0 * direction.perp_dot(position * TICKS_PER_UNIT) + self.offset as f64
    }

    fn value_at(self, point: Point) -> i128 {
        2 * i128::from(self.direction.cross(point.to_vector())) + i128::from(self.offset)
    }
}
