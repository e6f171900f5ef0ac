//! The point of a triangulation that is nearest to one outside it, by a tree of the triangles' boxes.

use super::TriangleId;
use super::locate::Locator;
use crate::geometry::{Point, Rect};

impl Locator {
    /// A grid point of an accepted triangle that is nearest to `point`, to within about a tick, and
    /// its triangle. Looks no farther than `limit` ticks.
    pub(crate) fn nearest(
        &self,
        point: Point,
        limit: f64,
        accept: impl Fn(TriangleId) -> bool,
    ) -> Option<(Point, TriangleId)> {
        let distance = |triangle, _| match accept(triangle) {
            true => self.nearest_in(triangle, point).distance(point),
            false => f64::INFINITY,
        };
        let at_least = |bounds: Rect| bounds.distance_to(point.to_ticks());
        let (triangle, _) = self.boxes().nearest(limit, at_least, distance)?;
        Some((self.nearest_in(triangle, point), triangle))
    }

    /// Tries the grid points round the nearest position on each edge, and the corners, which are all
    /// that a sliver may hold.
    fn nearest_in(&self, triangle: TriangleId, point: Point) -> Point {
        let round_nearest = |edge| {
            let position = self.mesh.segment(edge).nearest_to(point.to_ticks());
            let corner = |position| Point::nearest(position).unwrap_or(point);
            Rect::new(corner(position.floor()), corner(position.ceil())).corners()
        };
        let corners = self.mesh.corners(triangle);
        let candidates = triangle.edges().into_iter().flat_map(round_nearest).chain([point]);
        let inside = candidates.filter(|&candidate| self.mesh.contains(triangle, candidate));
        let nearest = inside.chain(corners).min_by_key(|&other| other.squared_distance(point));
        nearest.unwrap_or(corners[0])
    }
}
