//! Moving a position straight away from its nearest obstacle, until it meets the roadmap.

use glam::DVec2;

use super::Roadmap;
use crate::geometry::voronoi::{HalfEdge, SiteId};
use crate::geometry::{EmptyCircle, Site, VoronoiEdge};

/// Where a position meets the roadmap.
#[derive(Clone, Copy, Debug)]
pub(in crate::planning) struct Retraction {
    /// The position that was moved.
    pub(in crate::planning) from: EmptyCircle,
    /// The edge as it leaves its start and as it leaves its end.
    pub(super) half_edges: [HalfEdge; 2],
    pub(super) edge: VoronoiEdge,
    pub(super) along: f64,
}

/// The way straight out from a position on an obstacle.
#[derive(Clone, Copy)]
struct Ray {
    foot: DVec2,
    direction: DVec2,
}

impl Roadmap {
    /// `None` if the position is not strictly inside free space. Takes as long as finding the nearest
    /// site, and looking at each edge of its cell.
    pub(in crate::planning) fn retract(&self, position: DVec2) -> Option<Retraction> {
        let (nearest, radius) = self.nearest(position).filter(|&(_, distance)| distance > 0.0)?;
        let from = EmptyCircle { centre: position, radius };
        let (site, ray) = self.way_out(nearest.1, position)?;
        // The ray leaves the cell through one edge, or through a vertex. Whichever edge it misses
        // by least is right in both cases, and stays right when rounding blurs them.
        let candidate = |half_edge: HalfEdge| {
            let edge = self.diagram.edge(half_edge).filter(|edge| !edge.is_normal())?;
            let hit = ray.meets_bisector_with(edge.sites()[0])?;
            let along = edge.along(hit);
            let retraction = Retraction {
                from,
                half_edges: [half_edge, self.diagram.twin(half_edge)?],
                edge,
                along,
            };
            Some((edge.at(along).centre.distance(hit), retraction))
        };
        let candidates = self.diagram.border(site).filter_map(candidate);
        let (_, retraction) = candidates.min_by(|a, b| a.0.total_cmp(&b.0))?;
        // Beyond the bounds the ray may never meet an edge, and the one it misses least lies behind.
        let is_ahead =
            (retraction.edge.at(retraction.along).centre - ray.foot).dot(ray.direction) > 0.0;
        let is_free =
            retraction.half_edges.iter().any(|half_edge| self.is_free(half_edge.vertex()));
        (is_ahead && is_free).then_some(retraction)
    }

    /// The site whose cell holds a position, given a segment that is nearest with its ends.
    fn way_out(&self, nearest: SiteId, position: DVec2) -> Option<(SiteId, Ray)> {
        let beside = |side: SiteId| {
            let segment = self.diagram.site(side)?.closed();
            let (from, to) = (segment.from.to_ticks(), segment.to.to_ticks());
            let is_between =
                (position - from).dot(to - from) > 0.0 && (position - to).dot(from - to) > 0.0;
            let (foot, left) =
                (segment.nearest_to(position), (to - from).perp().normalize_or_zero());
            is_between.then(|| match left.dot(position - foot) > 0.0 {
                true => (side, Ray { foot, direction: left }),
                false => (side.other_side(), Ray { foot, direction: -left }),
            })
        };
        beside(nearest).or_else(|| {
            let foot_of = |end| Some((end, self.diagram.site(end)?.closed().from.to_ticks()));
            let ends = self.diagram.ends_of(nearest).into_iter().filter_map(foot_of);
            let (end, foot) =
                ends.min_by(|a, b| position.distance(a.1).total_cmp(&position.distance(b.1)))?;
            // Another segment at this end may be nearer by too little for a distance to show.
            let mut others = self.diagram.segments_at(end);
            others
                .find_map(beside)
                .or(Some((end, Ray { foot, direction: (position - foot).normalize() })))
        })
    }
}

impl Ray {
    /// Where the circle that grows along the ray first touches another site, a segment being taken
    /// for its whole line.
    fn meets_bisector_with(self, other: Site) -> Option<DVec2> {
        let radius = match other {
            Site::Point(point) => {
                let chord = point.to_ticks() - self.foot;
                chord.length_squared() / (2.0 * chord.dot(self.direction))
            }
            Site::Segment(side) => {
                let normal = (side.to.to_ticks() - side.from.to_ticks()).perp().normalize();
                // 1 − cos, in a form that keeps its digits where the two are almost parallel.
                let closing = normal.distance_squared(self.direction) / 2.0;
                normal.dot(self.foot - side.from.to_ticks()) / closing
            }
        };
        (radius.is_finite() && radius > 0.0).then(|| self.foot + radius * self.direction)
    }
}
