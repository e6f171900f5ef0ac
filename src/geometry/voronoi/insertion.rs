//! Building the diagram: first the points, then the segments between them.

use std::convert::Infallible;
use std::ops::Range;

use glam::I64Vec2;

use super::cavity::{Cavity, Covered};
use super::circle::Circle;
use super::conflict::NewSegment;
use super::diagram::MOST_SEGMENTS;
use super::disc::Disc;
use super::graph::{Graph, HalfEdge, VertexId};
use super::sites::{SiteId, Sites, cross_sign, narrow};
use super::{EmptyCircle, Voronoi, VoronoiError};
use crate::geometry::number::{Exact, Number};
use crate::geometry::{Segment, Step, Trace, checkpoint, in_circle};

/// No vertex in the coordinate range is further from its true position, in ticks.
pub(crate) const ACCURACY: f64 = 1e-3;

fn build(sites: Sites, trace: &mut impl Trace) -> Result<Voronoi, VoronoiError> {
    let graph = Graph::new(sites.cell_count());
    let discs = Vec::with_capacity(2 * sites.cell_count());
    let mut builder =
        Builder { diagram: Voronoi { sites, graph, discs }, cavity: Cavity::default(), trace };

    let mut last = SiteId::FRAME[0];
    for point in insertion_order(builder.diagram.sites.point_cells()) {
        checkpoint();
        builder.insert_point(point, last);
        last = point;
    }
    let Voronoi { sites, graph, discs } = &mut builder.diagram;
    discs.extend(graph.vertices().map(|vertex| Disc::estimate(sites, graph.sites(vertex))));
    for segment in insertion_order(sites.segment_cells()) {
        checkpoint();
        builder.insert_segment(segment)?;
    }

    let Voronoi { sites, graph, discs } = &mut builder.diagram;
    for (vertex, disc) in graph.vertices().zip(discs) {
        let is_accurate = disc.error <= ACCURACY;
        if !is_accurate {
            *disc = Disc::precise(sites, graph.sites(vertex));
        }
    }
    Ok(builder.diagram)
}

/// Random rounds, each four times the size of the one before and each along the Hilbert curve.
/// That is random enough for the expected bound, and keeps each step near the last (Amenta, Choi
/// and Rote 2003). The seed is fixed, so that the result is repeatable.
fn insertion_order(cells: Range<usize>) -> impl Iterator<Item = SiteId> {
    let mut random = fastrand::Rng::with_seed(cells.len() as u64);
    let mut rounds = vec![Vec::new(); 17];
    for cell in cells {
        rounds[random.u32(..).trailing_zeros() as usize / 2].push(SiteId::of_cell(cell));
    }
    rounds.into_iter().rev().flatten()
}

struct Builder<'a, T> {
    diagram: Voronoi,
    cavity: Cavity,
    trace: &'a mut T,
}

impl<T: Trace> Builder<'_, T> {
    /// While all sites are points, the dual graph is their Delaunay triangulation.
    fn insert_point(&mut self, point: SiteId, near: SiteId) {
        let Voronoi { sites, graph, .. } = &self.diagram;
        let start = triangle_holding(sites, graph, point, graph.home(near).vertex());
        let Ok(()) = self.cavity.explore::<Infallible>(graph, start, |_, twin| {
            let is_covered = is_in_circle(sites, graph.sites(twin.vertex()), point);
            Ok(if is_covered { Covered::Whole } else { Covered::Start })
        });
        self.record_site(point);
        self.cavity.fill(&mut self.diagram.graph, |_| point);
        self.record_vertices(Step::AddVertex);
    }

    fn insert_segment(&mut self, segment: SiteId) -> Result<(), VoronoiError> {
        let new_segment = NewSegment::new(&self.diagram, segment);
        let start = new_segment.first_covered_vertex()?;
        let graph = &self.diagram.graph;
        self.cavity
            .explore(graph, start, |half_edge, twin| new_segment.covers_edge(half_edge, twin))?;
        self.record_site(segment);

        // Counter-clockwise round the segment, its left side begins at `to` and its right at `from`.
        let Voronoi { sites, graph, discs } = &mut self.diagram;
        let [from, to] = sites.side(segment).ends;
        let side_after = |passed: SiteId| match passed {
            _ if passed == to => Some(segment),
            _ if passed == from => Some(segment.other_side()),
            _ => None,
        };
        let last_side = self.cavity.exits.iter().rev().find_map(|exit| side_after(exit.right));
        let mut side = last_side.unwrap_or(segment);
        self.cavity.fill(graph, |exit| {
            side = side_after(exit.right).unwrap_or(side);
            side
        });

        discs.resize(graph.vertices().len(), Disc::default());
        for &vertex in &self.cavity.vertices {
            discs[vertex.index()] = Disc::estimate(sites, graph.sites(vertex));
        }
        self.record_vertices(Step::AddVertex);
        Ok(())
    }

    /// Reports a new site, and the vertices that its cell covers.
    fn record_site(&mut self, site: SiteId) {
        if T::LISTENS
            && let Some(site) = self.diagram.sites.get(site)
        {
            self.trace.record(Step::InsertSite(site));
            self.record_vertices(Step::DropVertex);
        }
    }

    fn record_vertices(&mut self, step: fn(EmptyCircle) -> Step) {
        let Voronoi { sites, graph, .. } = &self.diagram;
        for &vertex in self.cavity.vertices.iter().filter(|_| T::LISTENS) {
            if !graph.sites(vertex).into_iter().any(SiteId::is_frame) {
                let Disc { centre, radius, .. } = Disc::precise(sites, graph.sites(vertex));
                self.trace.record(step(EmptyCircle { centre, radius }));
            }
        }
    }
}

/// Steps over any side that has the point beyond it. Among Delaunay triangles that always ends.
fn triangle_holding(sites: &Sites, graph: &Graph, point: SiteId, start: VertexId) -> VertexId {
    let target = sites.position(point);
    let step_over = |half_edge: HalfEdge| {
        let [from, to] =
            [graph.right_of(half_edge), graph.left_of(half_edge)].map(|end| sites.position(end));
        graph.twin(half_edge).filter(|_| cross_sign(to - from, target - from).is_lt())
    };
    let Some(mut entry) = start.half_edges().into_iter().find_map(step_over) else { return start };
    while let Some(next) = step_over(entry.next()).or_else(|| step_over(entry.previous())) {
        entry = next;
    }
    entry.vertex()
}

fn is_in_circle(sites: &Sites, corners: [SiteId; 3], point: SiteId) -> bool {
    if corners.into_iter().any(SiteId::is_frame) {
        return is_in_wide_circle(sites, corners, sites.position(point));
    }
    let [a, b, c] = corners.map(|corner| narrow(sites.position(corner)));
    in_circle(a, b, c, narrow(sites.position(point))).is_gt()
}

/// The frame lies too far out for the kernel's integers.
#[cold]
fn is_in_wide_circle(sites: &Sites, corners: [SiteId; 3], position: I64Vec2) -> bool {
    let disc = Disc::estimate(sites, corners);
    let (centre, margin) = disc.centre_from(position);
    let depth = disc.radius - centre.length();
    if depth.abs() > margin {
        return depth > 0.0;
    }
    let circle = Circle::<Exact>::touching(sites, corners);
    circle.radius_squared().minus(&circle.centre_from(position).length_squared()).sign().is_gt()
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
        build(Sites::new(&segments), trace)
    }
}
