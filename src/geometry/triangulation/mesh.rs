//! Triangles that know their neighbours.

use super::VertexId;
use super::monotone::triangulate_polygon;
use crate::geometry::ordering::sort_in_parallel;
use crate::geometry::{Point, PolygonSet, Rect, Segment, Trace, orient};

/// A triangle of a [`Triangulation`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TriangleId(u32);

impl TriangleId {
    /// Its index among [`Triangulation::triangles`].
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub(crate) fn edges(self) -> [HalfEdge; 3] {
        [HalfEdge(3 * self.0), HalfEdge(3 * self.0 + 1), HalfEdge(3 * self.0 + 2)]
    }
}

/// One side of one triangle, with the triangle to its left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct HalfEdge(u32);

impl HalfEdge {
    /// The twin of an edge on the boundary. An `Option` would double the size of the table.
    const OUTSIDE: Self = Self(u32::MAX);

    pub(crate) fn triangle(self) -> TriangleId {
        TriangleId(self.0 / 3)
    }

    pub(crate) fn next(self) -> Self {
        Self(if self.0 % 3 == 2 { self.0 - 2 } else { self.0 + 1 })
    }

    pub(crate) fn previous(self) -> Self {
        Self(if self.0.is_multiple_of(3) { self.0 + 2 } else { self.0 - 1 })
    }

    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A [`PolygonSet`] cut into triangles, with no new corners and no flat triangle.
///
/// ```
/// use wiggle_room::geometry::{FillRule, NoTrace, Point, PolygonSet, Triangulation};
///
/// let ell = [(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)].map(|(x, y)| Point::new(x, y));
/// let shape = PolygonSet::fill([ell], FillRule::NonZero, &mut NoTrace);
/// assert_eq!(Triangulation::new(&shape, &mut NoTrace).triangles().len(), 4);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Triangulation {
    pub(super) points: Vec<Point>,
    /// Where each half-edge starts.
    pub(super) origins: Vec<VertexId>,
    twins: Vec<HalfEdge>,
    /// For each triangle, the index of its polygon.
    pub(super) polygons: Vec<u32>,
}

impl Triangulation {
    /// Sweeps each polygon into monotone pieces and those into triangles. O(n log n).
    pub fn new(shape: &PolygonSet, trace: &mut impl Trace) -> Self {
        let mut mesh = Self::default();
        for (polygon, index) in shape.polygons().iter().zip(0..) {
            triangulate_polygon(polygon, &mut mesh.points, &mut mesh.origins, trace);
            mesh.polygons.resize(mesh.origins.len() / 3, index);
        }
        mesh.pair_twins();
        mesh
    }

    /// All triangles.
    pub fn triangles(&self) -> impl ExactSizeIterator<Item = TriangleId> + use<> {
        (0..self.origins.len() as u32 / 3).map(TriangleId)
    }

    /// A triangle's corners, counter-clockwise.
    #[inline]
    pub fn corners(&self, triangle: TriangleId) -> [Point; 3] {
        let [a, b, c] = triangle.edges();
        [self.start(a), self.start(b), self.start(c)]
    }

    /// The index, in the [`PolygonSet`], of the polygon that a triangle belongs to.
    pub fn polygon_of(&self, triangle: TriangleId) -> usize {
        self.polygons[triangle.index()] as usize
    }

    /// Whether the point lies in the triangle or on its edge.
    pub fn contains(&self, triangle: TriangleId, point: Point) -> bool {
        triangle.edges().iter().all(|&edge| self.segment(edge).side_of(point).is_ge())
    }

    /// Whether this is a triangulation of the shape: every triangle is counter-clockwise, and
    /// every edge either has a twin that runs the other way or is an edge of the shape.
    pub fn is_valid_for(&self, shape: &PolygonSet) -> bool {
        let turns_left = |[a, b, c]: [Point; 3]| orient(a, b, c).is_gt();
        let is_paired = |edge: HalfEdge| {
            self.twin(edge).is_none_or(|twin| {
                self.twin(twin) == Some(edge) && self.origin(twin) == self.origin(edge.next())
            })
        };
        let mut boundary: Vec<Segment> = self.boundary().map(|edge| self.segment(edge)).collect();
        let mut expected: Vec<Segment> = shape.edges().collect();
        boundary.sort_unstable();
        expected.sort_unstable();
        self.triangles().all(|triangle| turns_left(self.corners(triangle)))
            && self.half_edges().all(is_paired)
            && boundary == expected
    }

    #[inline]
    pub(crate) fn bounds_of(&self, triangle: TriangleId) -> Rect {
        let [a, b, c] = self.corners(triangle);
        Rect::new(a, b).union(Rect::new(c, c))
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.points.len()
    }

    pub(crate) fn point(&self, vertex: VertexId) -> Point {
        self.points[vertex.index()]
    }

    pub(crate) fn origin(&self, edge: HalfEdge) -> VertexId {
        self.origins[edge.index()]
    }

    pub(crate) fn start(&self, edge: HalfEdge) -> Point {
        self.point(self.origin(edge))
    }

    pub(crate) fn segment(&self, edge: HalfEdge) -> Segment {
        Segment::new(self.start(edge), self.start(edge.next()))
    }

    /// The same edge in the neighbouring triangle, unless it lies on the boundary.
    pub(crate) fn twin(&self, edge: HalfEdge) -> Option<HalfEdge> {
        Some(self.twins[edge.index()]).filter(|&twin| twin != HalfEdge::OUTSIDE)
    }

    pub(crate) fn boundary(&self) -> impl Iterator<Item = HalfEdge> {
        self.half_edges().filter(|&edge| self.twin(edge).is_none())
    }

    /// The edges that leave one corner, counter-clockwise from `first` up to the boundary.
    pub(crate) fn fan(&self, first: HalfEdge) -> impl Iterator<Item = HalfEdge> {
        std::iter::successors(Some(first), |edge| self.twin(edge.previous()))
    }

    pub(super) fn half_edges(&self) -> impl ExactSizeIterator<Item = HalfEdge> + use<> {
        (0..self.origins.len() as u32).map(HalfEdge)
    }

    pub(super) fn set_twin(&mut self, edge: HalfEdge, twin: Option<HalfEdge>) {
        self.twins[edge.index()] = twin.unwrap_or(HalfEdge::OUTSIDE);
        if let Some(twin) = twin {
            self.twins[twin.index()] = edge;
        }
    }

    pub(super) fn clone_with_room_for(&self, triangles: usize) -> Self {
        fn copied<T: Copy>(items: &[T], more: usize) -> Vec<T> {
            let mut copy = Vec::with_capacity(items.len() + more);
            copy.extend_from_slice(items);
            copy
        }
        let more = 3 * triangles;
        let (points, origins) = (copied(&self.points, more), copied(&self.origins, more));
        Self {
            points,
            origins,
            twins: copied(&self.twins, more),
            polygons: copied(&self.polygons, triangles),
        }
    }

    pub(super) fn add_vertex(&mut self, point: Point) -> VertexId {
        self.points.push(point);
        VertexId(self.points.len() as u32 - 1)
    }

    /// It has no neighbours, and is in no polygon yet.
    pub(super) fn add_triangle(&mut self, corners: [VertexId; 3]) -> TriangleId {
        self.origins.extend(corners);
        self.twins.extend([HalfEdge::OUTSIDE; 3]);
        TriangleId(self.origins.len() as u32 / 3 - 1)
    }

    /// The last triangle takes its id. No triangle that stays may have it as a neighbour.
    pub(super) fn swap_remove(&mut self, triangle: TriangleId) {
        let last = TriangleId(self.origins.len() as u32 / 3 - 1);
        for (from, to) in
            last.edges().into_iter().zip(triangle.edges()).filter(|_| last != triangle)
        {
            self.origins[to.index()] = self.origin(from);
            self.set_twin(to, self.twin(from));
        }
        self.origins.truncate(3 * last.index());
        self.twins.truncate(3 * last.index());
        self.polygons.swap_remove(triangle.index());
    }

    /// The triangles whose corners or neighbours differ from those with the same ids in another.
    pub(crate) fn changed_since(&self, earlier: &Self) -> Vec<TriangleId> {
        const RUN: usize = 64;
        let differ = |triangles: std::ops::Range<usize>| {
            let edges = 3 * triangles.start..3 * triangles.end;
            self.origins.get(edges.clone()) != earlier.origins.get(edges.clone())
                || self.twins.get(edges.clone()) != earlier.twins.get(edges)
        };
        let count = self.triangles().len().max(earlier.triangles().len());
        let runs = (0..count).step_by(RUN).map(|first| first..count.min(first + RUN));
        let suspects = runs.filter(|run| differ(run.clone())).flatten();
        suspects.filter(|&it| differ(it..it + 1)).map(|it| TriangleId(it as u32)).collect()
    }

    /// The edge of the boundary that leaves the same corner, on the same side of it.
    pub(crate) fn wall_of(&self, mut edge: HalfEdge) -> HalfEdge {
        while let Some(twin) = self.twin(edge) {
            edge = twin.next();
        }
        edge
    }

    fn pair_twins(&mut self) {
        let with_ends = |edge: HalfEdge| {
            let (a, b) = (self.origin(edge).0, self.origin(edge.next()).0);
            (i64::from(a.min(b)) << 32 | i64::from(a.max(b)), edge)
        };
        let mut edges: Vec<(i64, HalfEdge)> = self.half_edges().map(with_ends).collect();
        sort_in_parallel(&mut edges, |&(ends, _)| ends);
        self.twins = vec![HalfEdge::OUTSIDE; edges.len()];
        for pair in edges.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
            self.set_twin(pair[0].1, Some(pair[1].1));
        }
    }
}
