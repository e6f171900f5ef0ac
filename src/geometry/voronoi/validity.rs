//! A check of the finished diagram that shares no formula with its construction.

use glam::DVec2;

use super::graph::{Spoke, VertexId};
use super::insertion::ACCURACY;
use super::sites::SiteId;
use super::{EmptyCircle, Site, Voronoi};
use crate::geometry::{BoxTree, Segment};

/// Why a diagram is not the Voronoi diagram of its sites. Places are in world units.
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
            for spoke in vertex.spokes().into_iter().filter(|&spoke| self.is_first_of_twins(spoke))
            {
                let Some(edge) = self.edge(spoke) else { continue };
                let sites = [self.graph.left_of(spoke), self.graph.right_of(spoke)];
                self.check_circle(edge.at(edge.span[0].midpoint(edge.span[1])), &sites, &all)?;
                self.check_circle(edge.narrowest(), &sites, &all)?;
            }
        }
        Ok(())
    }

    /// Twins agree, each cell has one border, and the counts are those of Euler's formula.
    fn is_a_subdivision(&self) -> bool {
        let graph = &self.graph;
        let spokes = || graph.vertices().flat_map(VertexId::spokes);
        let agrees_with_twin = |spoke: Spoke| match graph.twin(spoke) {
            Some(twin) => {
                graph.twin(twin) == Some(spoke)
                    && graph.left_of(twin).cell() == graph.right_of(spoke).cell()
            }
            None => graph.left_of(spoke).is_frame() && graph.right_of(spoke).is_frame(),
        };
        let mut border_lengths = vec![0; self.sites.cell_count()];
        spokes().for_each(|spoke| border_lengths[graph.right_of(spoke).cell()] += 1);
        let has_one_border = |(cell, &length): (usize, &usize)| {
            let site = SiteId::of_cell(cell);
            let is_home = || graph.right_of(graph.home(site)).cell() == cell;
            site.is_frame() || (length > 0 && is_home() && graph.around(site).count() == length)
        };
        graph.vertices().len() + 5 == 2 * self.sites.cell_count()
            && spokes().all(agrees_with_twin)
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

    /// The place on a site that is nearest to another place.
    fn foot(&self, site: SiteId, place: DVec2) -> DVec2 {
        match self.sites.get(site) {
            Some(site) => site.closed().nearest_to(place),
            None => self.sites.place(site).as_dvec2(),
        }
    }

    /// How far a place lies on the proper side of a segment site's line.
    fn height_above(&self, site: SiteId, place: DVec2) -> Option<f64> {
        let side = self.sites.is_segment(site).then(|| self.sites.side(site))?;
        let offset = place - self.sites.place(side.ends[0]).as_dvec2();
        Some(side.normal().as_dvec2().normalize().dot(offset))
    }
}

/// Far beyond the coordinate range, floats themselves are coarser than the promised accuracy.
fn slack(circle: EmptyCircle) -> f64 {
    10.0 * ACCURACY + 1e-14 * circle.radius
}
