//! Convex polygons.

use super::predicates::cmp_direction;
use super::{NoTrace, Point, Rect, Vector, convex_hull, ring};

/// A convex polygon with some area. Its corners run counter-clockwise from the least, and none is
/// straight.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ConvexPolygon {
    corners: Vec<Point>,
    /// Edge i leaves corner i. Sorted by [`cmp_direction`].
    edges: Vec<Vector>,
}

impl ConvexPolygon {
    /// The convex hull of the points, unless they lie on one line.
    pub fn around(points: &[Point]) -> Option<Self> {
        let corners = convex_hull(points, &mut NoTrace);
        (corners.len() > 2).then(|| Self::from_hull(corners))
    }

    /// The corners, counter-clockwise from the least.
    pub fn corners(&self) -> &[Point] {
        &self.corners
    }

    /// The smallest rectangle that holds it.
    pub fn bounds(&self) -> Rect {
        Rect::around(self.corners.iter().copied()).expect("a convex polygon has corners")
    }

    pub(super) fn from_hull(corners: Vec<Point>) -> Self {
        let edges = ring::edges(&corners).map(|edge| edge.direction()).collect();
        Self { corners, edges }
    }

    pub(super) fn edge_vectors(&self) -> &[Vector] {
        &self.edges
    }

    /// The corner that lies farthest to the right of a direction; of two, the one behind. O(log n).
    pub(super) fn corner_right_of(&self, direction: Vector) -> usize {
        let passed = self.edges.partition_point(|&edge| cmp_direction(edge, direction).is_lt());
        if passed == self.edges.len() { 0 } else { passed }
    }

    /// A grid point of the polygon: near its middle, unless it is too thin to hold one there.
    pub(super) fn inner_point(&self) -> Point {
        let sum: glam::DVec2 = self.corners.iter().map(|corner| corner.to_ticks()).sum();
        let middle = Point::nearest(sum / self.corners.len() as f64).ok();
        let is_inside = |&point: &Point| ring::winding_number(&self.corners, point) != Some(0);
        middle.filter(is_inside).unwrap_or(self.corners[0])
    }
}
