//! Point location in a triangulation: a trapezoidal map of its border finds the edge below the point,
//! and a walk straight up from there finds the triangle.

use std::sync::OnceLock;

use super::{HalfEdge, TriangleId, Triangulation};
use crate::geometry::location::Spot;
use crate::geometry::{BoxTree, EdgeIndex, NoTrace, Point, Rect, Step, Trace};

/// A triangulation that can say which triangle holds a point. O(n log n) to build, expected. A query
/// takes O(log n), and a step for each triangle between the point and the border below it. Those are few
/// after [`Triangulation::flip_slivers`].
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
    index: EdgeIndex,
    /// The index's edges.
    border: Vec<HalfEdge>,
    /// Only a point outside needs them, to find the nearest one inside.
    boxes: OnceLock<BoxTree<TriangleId>>,
}

impl Locator {
    /// Indexes the triangles.
    pub fn new(mesh: Triangulation) -> Self {
        let mut border: Vec<HalfEdge> = mesh.boundary().collect();
        border.sort_unstable_by_key(|&edge| mesh.start(edge).sort_key());
        let edges = border.iter().map(|&edge| mesh.segment(edge).rightward()).collect();
        Self { index: EdgeIndex::new(edges, &mut NoTrace), mesh, border, boxes: OnceLock::new() }
    }

    /// The triangulation that it searches.
    pub fn triangulation(&self) -> &Triangulation {
        &self.mesh
    }

    /// A triangle that holds the point, inside or on an edge.
    pub fn locate(&self, point: Point, trace: &mut impl Trace) -> Option<TriangleId> {
        let first = match self.index.spot(point, trace) {
            Spot::Corner(_) => self.border.partition_point(|&edge| self.mesh.start(edge) < point),
            Spot::Edge(edge) => edge,
            Spot::Between { floor, .. } => floor
                .filter(|&floor| self.mesh.segment(self.border[floor]) == self.index.edge(floor))?,
        };
        let mut triangle = self.border[first].triangle();
        loop {
            trace.record(Step::Probe(self.mesh.corners(triangle)));
            if self.mesh.contains(triangle, point) {
                return Some(triangle);
            }
            let is_overhead = |&edge: &HalfEdge| {
                let side = self.mesh.segment(edge);
                side.to < point && point < side.from
            };
            triangle = self.mesh.twin(triangle.edges().into_iter().find(is_overhead)?)?.triangle();
        }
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
        let (triangle, _) = self.boxes().nearest(limit, at_least, distance)?;
        Some((self.nearest_in(triangle, point), triangle))
    }

    fn boxes(&self) -> &BoxTree<TriangleId> {
        self.boxes.get_or_init(|| {
            BoxTree::new(self.mesh.triangles(), |triangle| {
                let [a, b, c] = self.mesh.corners(triangle);
                Rect::new(a, b).union(Rect::new(b, c))
            })
        })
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
