//! Axis-parallel rectangles.

use glam::DVec2;

use super::Point;

/// An axis-parallel rectangle, its edges included. It may be flat, or a single point.
#[doc(alias("AABB", "bounding box"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Rect {
    pub(crate) min: Point,
    pub(crate) max: Point,
}

impl Rect {
    /// The rectangle with these two opposite corners.
    pub fn new(a: Point, b: Point) -> Self {
        Self {
            min: Point { x: a.x.min(b.x), y: a.y.min(b.y) },
            max: Point { x: a.x.max(b.x), y: a.y.max(b.y) },
        }
    }

    /// The smallest rectangle that holds the points, if there are any.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        points.into_iter().map(|point| Self { min: point, max: point }).reduce(Self::union)
    }

    /// The lower left corner.
    pub fn min(self) -> Point {
        self.min
    }

    /// The upper right corner.
    pub fn max(self) -> Point {
        self.max
    }

    /// The corners, counter-clockwise from the lower left.
    pub fn corners(self) -> [Point; 4] {
        let Self { min, max } = self;
        [min, Point { x: max.x, y: min.y }, max, Point { x: min.x, y: max.y }]
    }

    /// Whether the point lies inside or on an edge.
    #[inline]
    pub fn contains(self, point: Point) -> bool {
        self.meets(Self { min: point, max: point })
    }

    /// Whether the two have a point in common.
    #[inline]
    pub fn meets(self, other: Self) -> bool {
        // No short circuit: in the loops that ask this, the branches cost more than the tests.
        (self.min.x <= other.max.x)
            & (other.min.x <= self.max.x)
            & (self.min.y <= other.max.y)
            & (other.min.y <= self.max.y)
    }

    /// The smallest rectangle that holds both.
    #[inline]
    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            min: Point { x: self.min.x.min(other.min.x), y: self.min.y.min(other.min.y) },
            max: Point { x: self.max.x.max(other.max.x), y: self.max.y.max(other.max.y) },
        }
    }

    /// What the two have in common.
    pub(crate) fn intersection(self, other: Self) -> Option<Self> {
        self.meets(other).then(|| Self {
            min: Point { x: self.min.x.max(other.min.x), y: self.min.y.max(other.min.y) },
            max: Point { x: self.max.x.min(other.max.x), y: self.max.y.min(other.max.y) },
        })
    }

    /// Through the origin.
    pub(crate) fn mirrored(self) -> Self {
        Self { min: -self.max, max: -self.min }
    }

    /// The Minkowski sum, as far as the grid reaches.
    pub(crate) fn plus(self, other: Self) -> Self {
        let add = |a: i32, b: i32| (a + b).clamp(-Point::LIMIT, Point::LIMIT);
        let sum = |a: Point, b: Point| Point { x: add(a.x, b.x), y: add(a.y, b.y) };
        Self { min: sum(self.min, other.min), max: sum(self.max, other.max) }
    }

    /// By so many ticks on every side.
    pub(crate) fn widened(self, ticks: i32) -> Self {
        let corner = Point::new(ticks, ticks);
        self.plus(Self::new(-corner, corner))
    }

    /// The middle, rounded down to the grid.
    pub(crate) fn centre(self) -> Point {
        Point { x: (self.min.x + self.max.x) >> 1, y: (self.min.y + self.max.y) >> 1 }
    }

    pub(crate) fn is_wider_than_tall(self) -> bool {
        let size = self.max - self.min;
        size.x > size.y
    }

    /// The distance to a position, both in ticks. Zero inside.
    pub(crate) fn distance_to(self, position: DVec2) -> f64 {
        position.distance(position.max(self.min.to_ticks()).min(self.max.to_ticks()))
    }
}
