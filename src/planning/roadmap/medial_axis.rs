//! The free part of the Voronoi diagram of a contour.

use glam::DVec2;

use super::junctions::{Junctions, NOISE};
use crate::geometry::voronoi::{HalfEdge, SiteId, VertexId};
use crate::geometry::{
    BoxTree, EmptyCircle, NoTrace, Point, Segment, TICKS_PER_UNIT, Voronoi, VoronoiEdge, check_size,
};

/// An edge of the contour takes as much memory here as so many do in a Boolean operation.
const GROWN_EDGES_PER_SITE: usize = 6;

/// How much narrower than a disc a passage may seem, in ticks, when the disc fits it exactly. The
/// contour's crossings are rounded to the grid.
pub(in crate::planning) const EXACT_FIT: f64 = 10.0;

/// The medial axis of free space.
///
/// The positions in free space that have two or more nearest obstacles.
///
/// That of a [`Room`](crate::planning::Room) measures clearance to the obstacles, and serves a disc of any radius. That of
/// a [`ConfigurationSpace`](crate::planning::ConfigurationSpace) measures it to the grown obstacles, which gives the robot's own gap.
///
/// ```
/// use wiggle_room::geometry::{Point, Rect};
/// use wiggle_room::planning::Room;
///
/// let at = |x, y| Point::from_units(x, y).unwrap();
/// let roadmap = Room::new(Rect::new(at(0.0, 0.0), at(10.0, 4.0)), []).roadmap();
/// assert_eq!(roadmap.circle_at(at(3.0, 1.0)).unwrap().radius(), 1.0);
///
/// // The middle line and a branch into each corner, of which a wider disc can use nothing.
/// assert_eq!(roadmap.edges(0.0).count(), 5);
/// assert_eq!(roadmap.edges(2.1).count(), 0);
/// ```
#[doc(alias("medial axis", "generalised Voronoi diagram"))]
#[derive(Debug)]
pub struct Roadmap {
    pub(super) diagram: Voronoi,
    pub(super) contour: BoxTree<(Segment, SiteId)>,
    pub(super) junctions: Junctions,
}

impl Roadmap {
    /// Free space lies to the left of each edge. So a wall is there twice, once each way.
    pub(in crate::planning) fn of_contour(mut edges: Vec<Segment>) -> Self {
        check_size(GROWN_EDGES_PER_SITE * edges.len());
        let diagram = Voronoi::new(edges.iter().copied(), &mut NoTrace);
        let diagram = diagram.expect("the edges of an arrangement meet only at their ends");
        edges.sort_unstable();
        let faces_free_space = |(side, _): &(Segment, SiteId)| edges.binary_search(side).is_ok();
        let free_sides: Vec<(Segment, SiteId)> = diagram.sides().filter(faces_free_space).collect();
        let junctions = Junctions::new(&diagram, free_sides.iter().map(|&(_, side)| side));
        Self { contour: BoxTree::new(free_sides, |(side, _)| side.bounds()), diagram, junctions }
    }

    /// The whole diagram, with the parts inside obstacles and beyond the bounds.
    pub fn diagram(&self) -> &Voronoi {
        &self.diagram
    }

    /// The edges, clipped to where a disc of this radius fits, exact fits included. With a radius
    /// of 0 they are all there, and whole.
    pub fn edges(&self, radius: f64) -> impl Iterator<Item = VoronoiEdge> {
        let needed = radius * TICKS_PER_UNIT - EXACT_FIT;
        let is_listed_here = |&half_edge: &HalfEdge| {
            self.diagram
                .twin(half_edge)
                .is_some_and(|twin| half_edge < twin || !self.is_free(twin.vertex()))
        };
        let free = self.diagram.vertices().filter(|&vertex| self.is_free(vertex));
        let half_edges = free.flat_map(VertexId::half_edges).filter(is_listed_here);
        let edges = half_edges.filter_map(|half_edge| self.diagram.edge(half_edge));
        let edges = edges.filter(|edge| !edge.is_normal() && edge.length() > NOISE);
        edges.flat_map(move |edge| edge.clipped(needed))
    }

    /// The largest free circle round a point, unless the point lies in or on an obstacle.
    pub fn circle_at(&self, centre: Point) -> Option<EmptyCircle> {
        self.retract(centre.to_ticks()).map(|retraction| retraction.from)
    }

    pub(super) fn is_free(&self, vertex: VertexId) -> bool {
        self.junctions.index_of(vertex).is_some()
    }

    /// The edge of the contour that is nearest to a position, and its distance in ticks.
    pub(in crate::planning) fn nearest(&self, position: DVec2) -> Option<((Segment, SiteId), f64)> {
        let distance = |(side, _): (Segment, SiteId), _| side.distance_to(position);
        self.contour.nearest(f64::INFINITY, |bounds| bounds.distance_to(position), distance)
    }
}
