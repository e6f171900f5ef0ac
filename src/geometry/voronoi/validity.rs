//! A check of the finished diagram that shares no formula with its construction.

use glam::DVec2;

use super::graph::{HalfEdge, VertexId};
use super::insertion::ACCURACY;
use super::sites::SiteId;
use super::{EmptyCircle, Site, Voronoi};
use crate::geometry::{BoxTree, Segment};

/// Why a diagram is not the Voronoi diagram of its sites. Positions are in world units.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum VoronoiFault {
    /// The edges do not cut the plane into one cell for each site.
    #[error("the edges do not make one cell for each site")]
    Topology,
    /// A circle fails to touch its own sites, or touches them in the wrong order.
    #[error("the circle round {0:?} does not touch its sites in order")]
    OffItsSites([f64; 2]),
    /// A circle has a site inside it.
    #[error("the circle round {0:?} is not empty")]
    NotEmpty([f64; 2]),
}

impl Voronoi {
    /// Checks that the topology is consistent, that each vertex and the middle of each edge is
    /// equally far from its sites, and that no site is nearer. Distances are held to a hundredth of
    /// a tick. O(n log n) unless very many sites lie on or near one circle.
    pub fn validate(&self) -> Result<(), VoronoiFault> {
        if !self.is_a_subdivision() {
            return Err(VoronoiFault::Topology);
        }
        let all = BoxTree::new(self.sites().map(Site::closed), Segment::bounds);
        for vertex in self.graph.vertices() {
            self.check_circle(self.circle(vertex), &self.graph.sites(vertex), &all)?;
            self.check_order(vertex)?;
            for half_edge in vertex
                .half_edges()
                .into_iter()
                .filter(|&half_edge| self.is_first_of_twins(half_edge))
            {
                let Some(edge) = self.edge(half_edge) else { continue };
                let sites = [self.graph.left_of(half_edge), self.graph.right_of(half_edge)];
                self.check_circle(edge.at(edge.span[0].midpoint(edge.span[1])), &sites, &all)?;
                self.check_circle(edge.narrowest(), &sites, &all)?;
            }
        }
        Ok(())
    }

    /// Twins agree, each cell has one border, and the counts are those of Euler's formula.
    fn is_a_subdivision(&self) -> bool {
        let graph = &self.graph;
        let half_edges = || graph.vertices().flat_map(VertexId::half_edges);
        let agrees_with_twin = |half_edge: HalfEdge| match graph.twin(half_edge) {
            Some(twin) => {
                graph.twin(twin) == Some(half_edge)
                    && graph.left_of(twin).cell() == graph.right_of(half_edge).cell()
            }
            None => graph.left_of(half_edge).is_frame() && graph.right_of(half_edge).is_frame(),
        };
        let mut border_lengths = vec![0; self.sites.cell_count()];
        half_edges().for_each(|half_edge| border_lengths[graph.right_of(half_edge).cell()] += 1);
        let has_one_border = |(cell, &length): (usize, &usize)| {
            let site = SiteId::of_cell(cell);
            let is_home = || graph.right_of(graph.home(site)).cell() == cell;
            site.is_frame() || (length > 0 && is_home() && graph.around(site).count() == length)
        };
        graph.vertices().len() + 5 == 2 * self.sites.cell_count()
            && half_edges().all(agrees_with_twin)
            && border_lengths.iter().enumerate().all(has_one_border)
    }

    fn check_circle(
        &self,
        circle: EmptyCircle,
        touched: &[SiteId],
        all: &BoxTree<Segment>,
    ) -> Result<(), VoronoiFault> {
        let (EmptyCircle { centre, radius }, slack) = (circle, slack(circle));
        let touches =
            |&site: &SiteId| (self.foot(site, centre).distance(centre) - radius).abs() <= slack;
        if !touched.iter().all(touches) {
            return Err(VoronoiFault::OffItsSites(circle.centre()));
        }
        let distance = |site: Segment, _| site.distance_to(centre);
        match all.nearest(radius - slack, |bounds| bounds.distance_to(centre), distance) {
            Some(_) => Err(VoronoiFault::NotEmpty(circle.centre())),
            None => Ok(()),
        }
    }

    /// A vertex's circle touches its sites counter-clockwise, and each segment on the proper side.
    fn check_order(&self, vertex: VertexId) -> Result<(), VoronoiFault> {
        let (circle, sites) = (self.circle(vertex), self.graph.sites(vertex));
        let slack = slack(circle);
        let [a, b, c] = sites.map(|site| self.foot(site, circle.centre));
        let mut heights =
            sites.into_iter().filter_map(|site| self.height_above(site, circle.centre));
        let in_order = (b - a).perp_dot(c - a) >= -slack * (a.distance(b) + a.distance(c))
            && heights.all(|height| height >= circle.radius - slack);
        in_order.then_some(()).ok_or(VoronoiFault::OffItsSites(circle.centre()))
    }

    /// The position on a site that is nearest to another position.
    fn foot(&self, site: SiteId, position: DVec2) -> DVec2 {
        match self.sites.get(site) {
            Some(site) => site.closed().nearest_to(position),
            None => self.sites.position(site).as_dvec2(),
        }
    }

    /// How far a position lies on the proper side of a segment site's line.
    fn height_above(&self, site: SiteId, position: DVec2) -> Option<f64> {
        let side = self.sites.is_segment(site).then(|| self.sites.side(site))?;
        let offset = position - self.sites.position(side.ends[0]).as_dvec2();
        Some(side.normal().as_dvec2().normalize().dot(offset))
    }
}

/// Far beyond the coordinate range, floats themselves are coarser than the promised accuracy.
fn slack(circle: EmptyCircle) -> f64 {
    10.0 * ACCURACY + 1e-14 * circle.radius
}
