//! The diagram's topology. Each vertex has three sites and three edges, so it is also a triangle of
//! the dual graph. Where more sites share a circle, several vertices lie at one point.

use super::sites::SiteId;

/// A vertex of the diagram.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct VertexId(u32);

impl VertexId {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }

    /// Its edges, counter-clockwise.
    pub(crate) fn half_edges(self) -> [HalfEdge; 3] {
        [0, 1, 2].map(|slot| HalfEdge((self.0 << 2) | slot))
    }
}

/// An edge as it leaves one of its two vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct HalfEdge(u32);

impl HalfEdge {
    /// The twin of the three edges that run to infinity between the points of the frame.
    const NOWHERE: Self = Self(u32::MAX);

    pub(crate) fn vertex(self) -> VertexId {
        VertexId(self.0 >> 2)
    }

    /// Its index among its vertex's half-edges.
    pub(crate) fn slot(self) -> usize {
        (self.0 & 3) as usize
    }

    pub(super) fn next(self) -> Self {
        Self(if self.slot() == 2 { self.0 - 2 } else { self.0 + 1 })
    }

    pub(super) fn previous(self) -> Self {
        Self(if self.slot() == 0 { self.0 + 2 } else { self.0 - 1 })
    }
}

#[derive(Clone, Copy, Debug)]
struct Vertex {
    /// Counter-clockwise. Each lies to the right of the half-edge in the same slot.
    sites: [SiteId; 3],
    twins: [HalfEdge; 3],
}

#[derive(Clone, Debug)]
pub(super) struct Graph {
    vertices: Vec<Vertex>,
    /// For each cell, a half-edge that has it to the right.
    homes: Vec<HalfEdge>,
}

impl Graph {
    /// The diagram of the frame alone, with room for so many cells.
    pub(super) fn new(cells: usize) -> Self {
        let vertices = Vec::with_capacity(2 * cells);
        let mut graph = Self { vertices, homes: vec![HalfEdge::NOWHERE; cells] };
        let only = graph.add_vertex();
        graph.reset(only, SiteId::FRAME);
        graph
    }

    pub(super) fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + use<> {
        (0..self.vertices.len() as u32).map(VertexId)
    }

    pub(super) fn sites(&self, vertex: VertexId) -> [SiteId; 3] {
        self.vertices[vertex.index()].sites
    }

    pub(super) fn right_of(&self, half_edge: HalfEdge) -> SiteId {
        self.vertices[half_edge.vertex().index()].sites[half_edge.slot()]
    }

    pub(super) fn left_of(&self, half_edge: HalfEdge) -> SiteId {
        self.right_of(half_edge.next())
    }

    /// The same edge as it leaves its other vertex.
    pub(super) fn twin(&self, half_edge: HalfEdge) -> Option<HalfEdge> {
        let twin = self.vertices[half_edge.vertex().index()].twins[half_edge.slot()];
        (twin != HalfEdge::NOWHERE).then_some(twin)
    }

    /// A half-edge that has the site's cell to its right.
    pub(super) fn home(&self, site: SiteId) -> HalfEdge {
        self.homes[site.cell()]
    }

    /// The edges round a site's cell, clockwise.
    pub(super) fn around(&self, site: SiteId) -> impl Iterator<Item = HalfEdge> {
        let first = self.home(site);
        std::iter::successors(Some(first), move |&half_edge| {
            self.twin(half_edge).map(HalfEdge::next).filter(|&next| next != first)
        })
    }

    /// A vertex that has yet to be given its sites and be linked.
    pub(super) fn add_vertex(&mut self) -> VertexId {
        self.vertices.push(Vertex { sites: SiteId::FRAME, twins: [HalfEdge::NOWHERE; 3] });
        VertexId(self.vertices.len() as u32 - 1)
    }

    /// Gives a vertex new sites, and no neighbours.
    pub(super) fn reset(&mut self, vertex: VertexId, sites: [SiteId; 3]) {
        self.vertices[vertex.index()] = Vertex { sites, twins: [HalfEdge::NOWHERE; 3] };
        for (site, half_edge) in sites.into_iter().zip(vertex.half_edges()) {
            self.homes[site.cell()] = half_edge;
        }
    }

    pub(super) fn link(&mut self, a: HalfEdge, b: HalfEdge) {
        self.vertices[a.vertex().index()].twins[a.slot()] = b;
        self.vertices[b.vertex().index()].twins[b.slot()] = a;
    }
}
