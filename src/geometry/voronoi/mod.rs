//! The Voronoi diagram of points and segments, by random insertion (Boissonnat, Devillers, Schott,
//! Teillaud and Yvinec 1992; Karavelas 2004). Expected O(n log n) time and O(n) space.
//!
//! All end points go in first, and then the open segments. Each new cell covers a tree of the old
//! diagram, which `cavity` replaces by the cell's border. A segment finds its tree at the cells of
//! its own ends. A point finds its tree by a walk from the last point, which the order of insertion
//! keeps short on all but contrived input.
//!
//! The tests in `conflict` are exact. They ask a vertex's `disc` in floating point first, and
//! where its error bound leaves the answer open, they work out its `circle` again in exact numbers.

mod cavity;
mod circle;
mod conflict;
mod disc;
mod edge;
mod graph;
mod insertion;

mod sites;
#[cfg(test)]
mod tests;
mod validity;

pub use edge::{EmptyCircle, VoronoiEdge};
pub(crate) use graph::{Spoke, VertexId};
pub(crate) use insertion::ACCURACY;
pub use sites::Site;
pub(crate) use sites::SiteId;
pub use validity::VoronoiFault;

use super::{Segment, Trace};
use disc::Disc;
use graph::Graph;
use sites::Sites;

/// So many segments make fewer vertices than a [`Spoke`] can name.
const MOST_SEGMENTS: usize = 100_000_000;

/// The plane, divided by which point or segment is nearest.
///
/// The ends of a segment are sites of their own. Where four or more sites share a circle, edges of
/// no length join the vertices at its centre. The topology is exact, and places are good to a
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
#[derive(Clone, Debug)]
pub struct Voronoi {
    sites: Sites,
    graph: Graph,
    /// The circle of each vertex.
    discs: Vec<Disc>,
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
    /// The diagram of segments that meet only at their ends. One whose ends are the same is a point.
    /// Repeats are ignored, and neither order nor direction changes the result.
    pub fn new(
        segments: impl IntoIterator<Item = Segment>,
        trace: &mut impl Trace,
    ) -> Result<Self, VoronoiError> {
        let segments: Vec<Segment> = segments.into_iter().take(MOST_SEGMENTS + 1).collect();
        if segments.len() > MOST_SEGMENTS {
            return Err(VoronoiError::TooManySegments);
        }
        insertion::build(Sites::new(&segments), trace)
    }

    /// Each site once: the points, and then the segments.
    pub fn sites(&self) -> impl Iterator<Item = Site> {
        (0..self.sites.cell_count()).filter_map(|cell| self.site(SiteId::of_cell(cell)))
    }

    /// Each edge once.
    pub fn edges(&self) -> impl Iterator<Item = VoronoiEdge> {
        let spokes = self.graph.vertices().flat_map(VertexId::spokes);
        spokes.filter(|&spoke| self.is_first_of_twins(spoke)).filter_map(|spoke| self.edge(spoke))
    }

    /// The edge along a spoke, unless it borders on the frame.
    pub(crate) fn edge(&self, spoke: Spoke) -> Option<VoronoiEdge> {
        let ends = [spoke, self.graph.twin(spoke)?].map(|end| self.circle(end.vertex()));
        let left = self.sites.get(self.graph.left_of(spoke))?;
        let right = self.sites.get(self.graph.right_of(spoke))?;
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
    pub(crate) fn twin(&self, spoke: Spoke) -> Option<Spoke> {
        self.graph.twin(spoke)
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
        let neighbours = self.border(point).map(|spoke| self.graph.left_of(spoke));
        neighbours
            .filter(move |&it| self.sites.is_segment(it) && self.sites.side(it).ends_at(point))
    }

    /// The edges that start on the border of a point, or of one side of a segment, and have it to
    /// their right.
    pub(crate) fn border(&self, site: SiteId) -> impl Iterator<Item = Spoke> {
        self.graph.around(site).filter(move |&spoke| self.graph.right_of(spoke) == site)
    }

    fn is_first_of_twins(&self, spoke: Spoke) -> bool {
        self.graph.twin(spoke).is_some_and(|twin| spoke < twin)
    }
}
