//! What a new segment's cell covers of the diagram. Every answer is exact.
//!
//! The cell covers a position if the open segment enters the empty disc there. A segment that only
//! touches the disc covers nothing, which settles all ties in one consistent way. The segment's
//! ends are sites already, so neither lies inside any empty disc.

use glam::{DVec2, I64Vec2};

use super::cavity::Covered;
use super::circle::Circle;
use super::graph::{HalfEdge, VertexId};
use super::sites::{Side, SiteId, cross_sign, dot_sign, narrow};
use super::{Site, Voronoi, VoronoiError};
use crate::geometry::Segment;
use crate::geometry::number::{Exact, Number, Pair};

/// A segment that is about to join a diagram.
pub(super) struct NewSegment<'a> {
    diagram: &'a Voronoi,
    side: Side,
    ends: [I64Vec2; 2],
    unit: DVec2,
    length: f64,
}

impl<'a> NewSegment<'a> {
    pub(super) fn new(diagram: &'a Voronoi, site: SiteId) -> Self {
        let side = diagram.sites.side(site);
        let ends = side.ends.map(|end| diagram.sites.position(end));
        let (unit, length) = (ends[1] - ends[0]).as_dvec2().normalize_and_length();
        Self { diagram, side, ends, unit, length }
    }

    /// A vertex that it covers. The cells of both its ends have one, and searching them in step
    /// costs only as much as the smaller.
    pub(super) fn first_covered_vertex(&self) -> Result<VertexId, VoronoiError> {
        let graph = &self.diagram.graph;
        let [near, far] = self.side.ends.map(|end| graph.around(end).map(HalfEdge::vertex));
        let covered = |(a, b)| [a, b].into_iter().find(|&vertex| self.covers_vertex(vertex));
        let vertex = near.zip(far).find_map(covered).ok_or_else(|| self.collision())?;
        graph.sites(vertex).into_iter().try_for_each(|site| self.keeps_off(site))?;
        Ok(vertex)
    }

    /// How much it covers of an edge whose start it covers.
    ///
    /// The first site that it runs into, if any, belongs to a covered vertex. So looking at each of
    /// those finds all bad input, and no sweep has to.
    pub(super) fn covers_edge(
        &self,
        half_edge: HalfEdge,
        twin: HalfEdge,
    ) -> Result<Covered, VoronoiError> {
        if !self.covers_vertex(twin.vertex()) {
            return Ok(Covered::Start);
        }
        self.keeps_off(self.diagram.graph.right_of(twin.previous()))?;
        let is_spared = self.is_sheltered(half_edge, twin) || self.is_sheltered(twin, half_edge);
        Ok(if is_spared { Covered::BothEnds } else { Covered::Whole })
    }

    pub(super) fn covers_vertex(&self, vertex: VertexId) -> bool {
        let touched = self.diagram.graph.sites(vertex);
        let ([from, to], along) = (self.side.ends, self.side.direction());
        if touched.contains(&from) {
            return self.enters_from(from, along, vertex);
        }
        if touched.contains(&to) {
            return self.enters_from(to, -along, vertex);
        }
        // With both ends outside the disc, it enters if its line does so between them.
        let disc = &self.diagram.discs[vertex.index()];
        let (centre, margin) = disc.centre_from(self.ends[0]);
        let ahead = self.unit.dot(centre);
        let depths = [disc.radius - self.unit.perp_dot(centre).abs(), ahead, self.length - ahead];
        if depths.iter().any(|&depth| depth < -margin) {
            return false;
        }
        depths.iter().all(|&depth| depth > margin) || self.enters_exactly(vertex)
    }

    #[cold]
    pub(super) fn enters_exactly(&self, vertex: VertexId) -> bool {
        let circle = self.exact_circle(vertex);
        let along = Pair::whole(self.side.direction());
        let centre = circle.centre_from(self.ends[0]);
        let reach = circle.radius_squared().times(&along.length_squared());
        reach.minus(&along.cross(&centre).squared()).sign().is_gt()
            && along.dot(&centre).sign() == circle.scale.sign()
            && along.dot(&circle.centre_from(self.ends[1])).sign() == circle.scale.sign().reverse()
    }

    /// Whether it enters a disc from an end that lies on the circle.
    fn enters_from(&self, end: SiteId, heading: I64Vec2, vertex: VertexId) -> bool {
        let Voronoi { sites, graph, .. } = self.diagram;
        // If older segments end there too, the disc lies on their normals, even if it has no size.
        let mut older = (graph.sites(vertex).into_iter())
            .filter(|&site| sites.is_segment(site) && sites.side(site).ends_at(end))
            .map(|site| dot_sign(sites.side(site).normal(), heading).is_gt());
        match older.next() {
            Some(heads_in) => heads_in && older.all(|heads_in| heads_in),
            None => self.lies_towards_any(vertex, sites.position(end), [heading]),
        }
    }

    /// Whether the site to the right of an edge with both ends covered shelters a part of it.
    ///
    /// Only a point can. The ray from it straight away from the new_segment stays out of the new cell,
    /// and if any of the edge is spared then so is the position where one such ray hits it.
    fn is_sheltered(&self, half_edge: HalfEdge, twin: HalfEdge) -> bool {
        let Voronoi { sites, graph, .. } = self.diagram;
        let (point, other) = (graph.right_of(half_edge), graph.left_of(half_edge));
        if sites.is_segment(point) {
            return false;
        }
        let position = sites.position(point);
        let away = self.away_towards(point);
        // Seen from the point, the edge runs clockwise, and never passes the direction `behind`.
        let behind = if sites.is_segment(other) {
            if sites.side(other).ends_at(point) {
                // The edge is the normal at the segment's end, and may pass through that end.
                return other != graph.right_of(twin) && !self.side.ends_at(point);
            }
            sites.side(other).normal()
        } else {
            position - sites.position(other)
        };
        let (turn, is_backward) = (cross_sign(behind, away), dot_sign(behind, away).is_ge());
        if is_backward && (turn.is_eq() || !sites.is_segment(other)) {
            // The ray never meets the bisector.
            return false;
        }
        // The wedge counter-clockwise from `behind` to `away` is convex, or else the rest is.
        let walls = [behind.perp(), -away.perp()];
        let is_in_wedge = |vertex| match turn.is_gt() {
            true => !self.lies_towards_any(vertex, position, walls.map(|wall| -wall)),
            false => self.lies_towards_any(vertex, position, walls),
        };
        is_in_wedge(twin.vertex()) && !is_in_wedge(half_edge.vertex())
    }

    /// The direction straight away from the new_segment at a point site.
    fn away_towards(&self, point: SiteId) -> I64Vec2 {
        let along = self.side.direction();
        match cross_sign(along, self.diagram.sites.position(point) - self.ends[0]) as i64 {
            0 if point == self.side.ends[0] => -along,
            0 => along,
            side => along.perp() * side,
        }
    }

    /// Whether a vertex lies strictly ahead of a position in any of some directions.
    fn lies_towards_any<const N: usize>(
        &self,
        vertex: VertexId,
        position: I64Vec2,
        directions: [I64Vec2; N],
    ) -> bool {
        let (centre, margin) = self.diagram.discs[vertex.index()].centre_from(position);
        let leads = directions
            .map(|direction| direction.as_dvec2())
            .map(|direction| (direction.dot(centre), margin * direction.abs().element_sum()));
        if leads.iter().all(|&(lead, margin)| lead < -margin) {
            return false;
        }
        leads.iter().any(|&(lead, margin)| lead > margin)
            || self.lies_exactly_towards_any(vertex, position, &directions)
    }

    #[cold]
    fn lies_exactly_towards_any(
        &self,
        vertex: VertexId,
        position: I64Vec2,
        directions: &[I64Vec2],
    ) -> bool {
        let circle = self.exact_circle(vertex);
        let (centre, ahead) = (circle.centre_from(position), circle.scale.sign());
        directions.iter().any(|&direction| centre.dot(&Pair::whole(direction)).sign() == ahead)
    }

    fn exact_circle(&self, vertex: VertexId) -> Circle<Exact> {
        Circle::touching(&self.diagram.sites, self.diagram.graph.sites(vertex))
    }

    fn keeps_off(&self, site: SiteId) -> Result<(), VoronoiError> {
        let segment = self.segment();
        let is_inside = |end| segment.contains(end) && end != segment.from && end != segment.to;
        let collides = match self.diagram.sites.get(site) {
            Some(Site::Point(point)) => is_inside(point),
            Some(Site::Segment(other)) => {
                segment.crosses(other) || is_inside(other.from) || is_inside(other.to)
            }
            None => false,
        };
        if collides { Err(self.collision()) } else { Ok(()) }
    }

    fn collision(&self) -> VoronoiError {
        VoronoiError::Collision(self.segment())
    }

    fn segment(&self) -> Segment {
        Segment::new(narrow(self.ends[0]), narrow(self.ends[1]))
    }
}
