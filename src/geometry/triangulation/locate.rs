//! Point location in a triangulation, through a tree of the triangles' boxes.

use super::{TriangleId, Triangulation};
use crate::geometry::box_tree::BoxTree;
use crate::geometry::{Point, Rect, Step, Trace};

/// A triangulation that can say which triangle holds a point. O(n log n) to build. A query takes
/// O(log n) unless many slivers lie side by side; see [`Triangulation::flip_slivers`].
///
/// ```
/// use wiggle_room::geometry::{FillRule, Locator, NoTrace, Point, PolygonSet, Triangulation};
///
/// let bow_tie = [(0, 0), (8, 8), (8, 0), (0, 8)].map(|(x, y)| Point::new(x, y));
/// let shape = PolygonSet::fill([bow_tie], FillRule::NonZero, &mut NoTrace);
/// let locator = Locator::new(Triangulation::new(&shape, &mut NoTrace));
/// let triangle = locator.locate(Point::new(7, 4), &mut NoTrace).unwrap();
/// assert_eq!(locator.triangulation().polygon_of(triangle), 1);
/// assert_eq!(locator.locate(Point::new(4, 7), &mut NoTrace), None);
/// ```
#[derive(Clone, Debug)]
pub struct Locator {
    mesh: Triangulation,
    tree: BoxTree<TriangleId>,
}

impl Locator {
    /// Indexes the triangles.
    pub fn new(mesh: Triangulation) -> Self {
        let tree = BoxTree::new(mesh.triangles(), |triangle| {
            let [a, b, c] = mesh.corners(triangle);
            Rect::new(a, b).union(Rect::new(b, c))
        });
        Self { mesh, tree }
    }

    /// The triangulation that it searches.
    pub fn triangulation(&self) -> &Triangulation {
        &self.mesh
    }

    /// A triangle that holds the point, inside or on an edge.
    pub fn locate(&self, point: Point, trace: &mut impl Trace) -> Option<TriangleId> {
        self.tree.search(|bounds| bounds.contains(point)).find(|&triangle| {
            trace.record(Step::Probe(self.mesh.corners(triangle)));
            self.mesh.contains(triangle, point)
        })
    }

    /// A grid point of an accepted triangle that is nearest to `point`, to within about a tick, and
    /// its triangle. Looks no farther than `limit` ticks.
    pub(crate) fn nearest(
        &self,
        point: Point,
        limit: f64,
        accept: impl Fn(TriangleId) -> bool,
    ) -> Option<(Point, TriangleId)> {
        let distance = |triangle| match accept(triangle) {
            true => self.nearest_in(triangle, point).distance(point),
            false => f64::INFINITY,
        };
        let at_least = |bounds: Rect| bounds.distance_to(point.to_ticks());
        let (triangle, _) = self.tree.nearest(limit, at_least, distance)?;
        Some((self.nearest_in(triangle, point), triangle))
    }

    /// Tries the grid points round the nearest place on each edge, and the corners, which are all
    /// that a sliver may hold.
    fn nearest_in(&self, triangle: TriangleId, point: Point) -> Point {
        let round_nearest = |edge| {
            let place = self.mesh.segment(edge).nearest_to(point.to_ticks());
            let corner = |place| Point::nearest(place).unwrap_or(point);
            Rect::new(corner(place.floor()), corner(place.ceil())).corners()
        };
        let corners = self.mesh.corners(triangle);
        let candidates = triangle.edges().into_iter().flat_map(round_nearest).chain([point]);
        let inside = candidates.filter(|&candidate| self.mesh.contains(triangle, candidate));
        let nearest = inside.chain(corners).min_by_key(|&other| (other - point).dot(other - point));
        nearest.unwrap_or(corners[0])
    }
}
