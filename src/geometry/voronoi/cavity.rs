//! Making room for a new cell. What the cell covers of the diagram is a tree, since no old cell
//! vanishes or falls apart. The tree goes, and each edge that left it gets a new vertex.

use super::graph::{Graph, HalfEdge, VertexId};
use super::sites::SiteId;

/// How much of an edge the new cell covers, given that it covers the edge's start.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Covered {
    Start,
    /// The middle stays. The new cell reaches round an old one, and meets the edge again.
    BothEnds,
    Whole,
}

/// An edge that leaves the cavity.
#[derive(Clone, Copy)]
pub(super) struct Exit {
    pub(super) right: SiteId,
    left: SiteId,
    half_edge: HalfEdge,
    twin: Option<HalfEdge>,
    comes_back: bool,
}

/// Kept from one insertion to the next for the sake of its buffers.
#[derive(Default)]
pub(super) struct Cavity {
    /// Those that the new cell covers, and after [`Cavity::fill`] those round it.
    pub(super) vertices: Vec<VertexId>,
    /// Counter-clockwise.
    pub(super) exits: Vec<Exit>,
    unexplored: Vec<HalfEdge>,
    /// Of each exit that is yet to come back, its half-edge and the one that replaces it.
    waiting: Vec<(HalfEdge, HalfEdge)>,
}

impl Cavity {
    /// Walks round the tree from one of its vertices. `covered` is given each edge from both ends.
    pub(super) fn explore<E>(
        &mut self,
        graph: &Graph,
        start: VertexId,
        mut covered: impl FnMut(HalfEdge, HalfEdge) -> Result<Covered, E>,
    ) -> Result<(), E> {
        self.exits.clear();
        self.vertices.clear();
        self.vertices.push(start);
        self.unexplored.extend(start.half_edges().into_iter().rev());
        while let Some(half_edge) = self.unexplored.pop() {
            let twin = graph.twin(half_edge);
            let covered = twin.map_or(Ok(Covered::Start), |twin| covered(half_edge, twin))?;
            if let (Covered::Whole, Some(twin)) = (covered, twin) {
                self.vertices.push(twin.vertex());
                self.unexplored.extend([twin.previous(), twin.next()]);
            } else {
                let (right, left) = (graph.right_of(half_edge), graph.left_of(half_edge));
                let comes_back = covered == Covered::BothEnds;
                self.exits.push(Exit { right, left, half_edge, twin, comes_back });
            }
        }
        Ok(())
    }

    /// Replaces the tree by the new cell's border. `site_at` gives the new site for each exit in
    /// turn, as a segment shows a different side to different exits.
    pub(super) fn fill(&mut self, graph: &mut Graph, mut site_at: impl FnMut(&Exit) -> SiteId) {
        // A tree has two more exits than vertices.
        self.vertices.extend([graph.add_vertex(), graph.add_vertex()]);
        for (exit, &vertex) in self.exits.iter().zip(&self.vertices) {
            graph.reset(vertex, [exit.right, exit.left, site_at(exit)]);
            let (outward, Some(twin)) = (vertex.half_edges()[0], exit.twin) else { continue };
            if !exit.comes_back {
                graph.link(outward, twin);
            } else if let Some((_, partner)) = self.waiting.pop_if(|(old, _)| *old == twin) {
                // Edges do not cross, so those that come back pair up like brackets.
                graph.link(outward, partner);
            } else {
                self.waiting.push((exit.half_edge, outward));
            }
        }
        let mut before = self.vertices[self.vertices.len() - 1];
        for &vertex in &self.vertices {
            graph.link(before.half_edges()[1], vertex.half_edges()[2]);
            before = vertex;
        }
    }
}
