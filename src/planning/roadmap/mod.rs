//! The roadmap, and the safest way along it (Ó'Dúnlaing and Yap 1985).
//!
//! The roadmap is the part of the Voronoi diagram of a contour that lies in free space. Moving
//! straight away from the nearest obstacle never loses clearance, and ends on the roadmap. So every
//! way has a twin on the roadmap that is at least as safe, and only the roadmap needs a search.
//!
//! Expected O(n log n) to build for n edges of the contour, and O(n log n) for a way.

mod gaps;
mod junctions;
mod narrowest;
mod retraction;
mod safest;
mod search;
#[cfg(test)]
mod tests;
mod width;

use glam::DVec2;

use super::{ConfigurationSpace, Room};
use crate::geometry::voronoi::{ACCURACY, SiteId, Spoke, VertexId};
use crate::geometry::{
    BoxTree, EmptyCircle, NoTrace, Point, Segment, TICKS_PER_UNIT, Voronoi, VoronoiEdge,
};
use junctions::Junctions;

/// Two clearances, in ticks, that differ by less may be the same but for rounding.
const NOISE: f64 = 10.0 * ACCURACY;

/// How much narrower than a disc a passage may seem, in ticks, when the disc fits it exactly. The
/// contour's crossings are rounded to the grid.
const EXACT_FIT: f64 = 10.0;

/// The places in free space that have two or more nearest obstacles.
///
/// That of a [`Room`] measures clearance to the obstacles, and serves a disc of any radius. That of
/// a [`ConfigurationSpace`] measures it to the grown obstacles, which gives the robot's own gap.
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
#[derive(Debug)]
pub struct Roadmap {
    diagram: Voronoi,
    contour: BoxTree<(Segment, SiteId)>,
    junctions: Junctions,
}

impl Roadmap {
    pub(super) fn of_room(room: &Room) -> Self {
        let walls =
            room.overlay().contour(|cover| cover.subject > 0 || cover.clip == 0, &mut NoTrace);
        Self::of_contour(walls.into_iter().map(Segment::reversed).collect())
    }

    pub(super) fn of_space(space: &ConfigurationSpace) -> Self {
        Self::of_contour(space.free().edges().collect())
    }

    /// Free space lies to the left of each edge. So a wall is there twice, once each way.
    fn of_contour(mut edges: Vec<Segment>) -> Self {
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
        let is_listed_here = |&spoke: &Spoke| {
            self.diagram
                .twin(spoke)
                .is_some_and(|twin| spoke < twin || !self.is_free(twin.vertex()))
        };
        let free = self.diagram.vertices().filter(|&vertex| self.is_free(vertex));
        let spokes = free.flat_map(VertexId::spokes).filter(is_listed_here);
        let edges = spokes.filter_map(|spoke| self.diagram.edge(spoke));
        let edges = edges.filter(|edge| !edge.is_normal() && edge.length() > NOISE);
        edges.flat_map(move |edge| edge.clipped(needed))
    }

    /// The largest free circle round a point, unless the point lies in or on an obstacle.
    pub fn circle_at(&self, centre: Point) -> Option<EmptyCircle> {
        self.retract(centre.to_ticks()).map(|landing| landing.from)
    }

    fn is_free(&self, vertex: VertexId) -> bool {
        self.junctions.place_of(vertex).is_some()
    }

    /// The edge of the contour that is nearest to a place, and its distance in ticks.
    fn nearest(&self, place: DVec2) -> Option<((Segment, SiteId), f64)> {
        let distance = |(side, _): (Segment, SiteId), _| side.distance_to(place);
        self.contour.nearest(f64::INFINITY, |bounds| bounds.distance_to(place), distance)
    }
}
