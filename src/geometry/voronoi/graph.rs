//! The diagram's topology. Each vertex has three sites and three edges, so it is also a triangle of
//! the dual graph. Where more sites share a circle, several vertices lie at one place.

use super::sites::SiteId;

/// A vertex of the diagram.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct VertexId(u32);

impl VertexId {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }

    /// Its edges, counter-clockwise.
    pub(crate) fn spokes(self) -> [Spoke; 3] {
        [0, 1, 2].map(|slot| Spoke((self.0 << 2) | slot))
    }
}

/// An edge as it leaves one of its two vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Spoke(u32);

impl Spoke {
    /// The twin of the three edges that run to infinity between the points of the frame.
    const NOWHERE: Self = Self(u32::MAX);

    pub(crate) fn vertex(self) -> VertexId {
        VertexId(self.0 >> 2)
    }

    /// Its place among its vertex's spokes.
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
    /// Counter-clockwise. Each lies to the right of the spoke in the same slot.
    sites: [SiteId; 3],
    twins: [Spoke; 3],
}

#[derive(Clone, Debug)]
pub(super) struct Graph {
    vertices: Vec<Vertex>,
    /// For each cell, a spoke that has it to the right.
    homes: Vec<Spoke>,
}

impl Graph {
    /// The diagram of the frame alone, with room for so many cells.
    pub(super) fn new(cells: usize) -> Self {
        let vertices = Vec::with_capacity(2 * cells);
        let mut graph = Self { vertices, homes: vec![Spoke::NOWHERE; cells] };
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

    pub(super) fn right_of(&self, spoke: Spoke) -> SiteId {
        self.vertices[spoke.vertex().index()].sites[spoke.slot()]
    }

    pub(super) fn left_of(&self, spoke: Spoke) -> SiteId {
        self.right_of(spoke.next())
    }

    /// The same edge as it leaves its other vertex.
    pub(super) fn twin(&self, spoke: Spoke) -> Option<Spoke> {
        let twin = self.vertices[spoke.vertex().index()].twins[spoke.slot()];
        (twin != Spoke::NOWHERE).then_some(twin)
    }

    /// A spoke that has the site's cell to its right.
    pub(super) fn home(&self, site: SiteId) -> Spoke {
        self.homes[site.cell()]
    }

    /// The edges round a site's cell, clockwise.
    pub(super) fn around(&self, site: SiteId) -> impl Iterator<Item = Spoke> {
        let first = self.home(site);
        std::iter::successors(Some(first), move |&spoke| {
            self.twin(spoke).map(Spoke::next).filter(|&next| next != first)
        })
    }

    /// A vertex that has yet to be given its sites and be linked.
    pub(super) fn add_vertex(&mut self) -> VertexId {
        self.vertices.push(Vertex { sites: SiteId::FRAME, twins: [Spoke::NOWHERE; 3] });
        VertexId(self.vertices.len() as u32 - 1)
    }

    /// Gives a vertex new sites, and no neighbours.
    pub(super) fn reset(&mut self, vertex: VertexId, sites: [SiteId; 3]) {
        self.vertices[vertex.index()] = Vertex { sites, twins: [Spoke::NOWHERE; 3] };
        for (site, spoke) in sites.into_iter().zip(vertex.spokes()) {
            self.homes[site.cell()] = spoke;
        }
    }

    pub(super) fn link(&mut self, a: Spoke, b: Spoke) {
        self.vertices[a.vertex().index()].twins[a.slot()] = b;
        self.vertices[b.vertex().index()].twins[b.slot()] = a;
    }
}
