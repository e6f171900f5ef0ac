//! The finished diagram, and what it can be asked.

use super::EmptyCircle;
use super::HalfEdge;
use super::Site;
use super::SiteId;
use super::VertexId;
use super::VoronoiEdge;

use super::disc::Disc;
use super::graph::Graph;
use super::sites::Sites;
use crate::geometry::Segment;

/// So many segments make fewer vertices than a [`HalfEdge`] can name.
pub(super) const MOST_SEGMENTS: usize = 100_000_000;

/// The segment Voronoi diagram.
///
/// The plane, divided by which point or segment is nearest.
///
/// The ends of a segment are sites of their own. Where four or more sites share a circle, edges of
/// no length join the vertices at its centre. The topology is exact, and positions are good to a
/// thousandth of a tick. An edge that would run on for ever stops beyond the coordinate range.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, Segment, Voronoi};
///
/// let post = Segment::new(Point::new(0, 200_000), Point::new(0, 200_000));
/// let wall = Segment::new(Point::new(-900_000, 0), Point::new(900_000, 0));
/// let diagram = Voronoi::new([post, wall], &mut NoTrace)?;
/// let parabola = diagram.edges().find(|edge| edge.is_parabolic()).unwrap();
/// assert!((parabola.narrowest().radius() - 1.0).abs() < 1e-8);
/// # Ok::<(), wiggle_room::geometry::VoronoiError>(())
/// ```
#[doc(alias = "segment Voronoi")]
#[derive(Clone, Debug)]
pub struct Voronoi {
    pub(super) sites: Sites,
    pub(super) graph: Graph,
    /// The circle of each vertex.
    pub(super) discs: Vec<Disc>,
}

/// Why some segments have no diagram.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum VoronoiError {
    /// Another segment crosses this one, or has an end inside it.
    #[error("the segment from {} to {} meets another between its ends", .0.from, .0.to)]
    Collision(Segment),
    /// There are more than 100 million segments.
    #[error("a Voronoi diagram takes at most {MOST_SEGMENTS} segments")]
    TooManySegments,
}

impl Voronoi {
    /// Each site once: the points, and then the segments.
    pub fn sites(&self) -> impl Iterator<Item = Site> {
        (0..self.sites.cell_count()).filter_map(|cell| self.site(SiteId::of_cell(cell)))
    }

    /// Each edge once.
    pub fn edges(&self) -> impl Iterator<Item = VoronoiEdge> {
        let half_edges = self.graph.vertices().flat_map(VertexId::half_edges);
        half_edges
            .filter(|&half_edge| self.is_first_of_twins(half_edge))
            .filter_map(|half_edge| self.edge(half_edge))
    }

    /// The edge along a half-edge, unless it borders on the frame.
    pub(crate) fn edge(&self, half_edge: HalfEdge) -> Option<VoronoiEdge> {
        let ends = [half_edge, self.graph.twin(half_edge)?].map(|end| self.circle(end.vertex()));
        let left = self.sites.get(self.graph.left_of(half_edge))?;
        let right = self.sites.get(self.graph.right_of(half_edge))?;
        Some(VoronoiEdge::new([left, right], ends))
    }

    pub(crate) fn circle(&self, vertex: VertexId) -> EmptyCircle {
        let Disc { centre, radius, .. } = self.discs[vertex.index()];
        EmptyCircle { centre, radius }
    }

    pub(crate) fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> {
        self.graph.vertices()
    }

    /// The same edge as it leaves its other vertex.
    pub(crate) fn twin(&self, half_edge: HalfEdge) -> Option<HalfEdge> {
        self.graph.twin(half_edge)
    }

    pub(crate) fn site(&self, site: SiteId) -> Option<Site> {
        self.sites.get(site)
    }

    /// Each segment both ways, with the site that stands for its left side.
    pub(crate) fn sides(&self) -> impl Iterator<Item = (Segment, SiteId)> {
        let segments = self.sites.segment_cells().map(SiteId::of_cell);
        let sides = segments.flat_map(|side| [side, side.other_side()]);
        sides.filter_map(|side| Some((self.site(side)?.closed(), side)))
    }

    pub(crate) fn ends_of(&self, segment: SiteId) -> [SiteId; 2] {
        self.sites.side(segment).ends
    }

    pub(crate) fn segments_at(&self, point: SiteId) -> impl Iterator<Item = SiteId> {
        let neighbours = self.border(point).map(|half_edge| self.graph.left_of(half_edge));
        neighbours
            .filter(move |&it| self.sites.is_segment(it) && self.sites.side(it).ends_at(point))
    }

    /// The edges that start on the border of a point, or of one side of a segment, and have it to
    /// their right.
    pub(crate) fn border(&self, site: SiteId) -> impl Iterator<Item = HalfEdge> {
        self.graph.around(site).filter(move |&half_edge| self.graph.right_of(half_edge) == site)
    }

    pub(super) fn is_first_of_twins(&self, half_edge: HalfEdge) -> bool {
        self.graph.twin(half_edge).is_some_and(|twin| half_edge < twin)
    }
}
