//! The tangent visibility graph of free space, found only where a search goes.
//!
//! A shortest path bends only round reflex vertices, the corners of obstacles. It meets and leaves each
//! along a tangent. So a corner is two nodes, one for each way round it, and a node's links are
//! found by triangular expansion along just its tangents.

use std::sync::OnceLock;

use crate::geometry::{
    Cone, HalfEdge, Point, TriangleId, TriangularExpansion, Triangulation, Vector, VertexId,
    Visible, orient,
};

/// A way is ruled out only if it is longer than this times another, so that rounding hides no tie.
pub(super) const TIE: f64 = 1.0 + 1e-12;

/// A corner and a way round it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Node(u32);

impl Node {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }

    pub(super) fn corner(self) -> ReflexId {
        ReflexId(self.0 / 2)
    }

    /// The other way round the same corner.
    pub(super) fn reversed(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// Whether a way that arrives and leaves so bends round the obstacle. If not, it has a short cut.
    pub(super) fn is_taut(self, arriving: Vector, leaving: Vector) -> bool {
        let turn = arriving.cross(leaving);
        if self.is_backward() { turn >= 0 } else { turn <= 0 }
    }

    /// Whether the path runs against the ring, with the obstacle to its left.
    fn is_backward(self) -> bool {
        self.0 % 2 == 1
    }
}

/// A reflex vertex of free space. Those of one component have neighbouring numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct ReflexId(u32);

impl ReflexId {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }

    pub(super) fn nodes(self) -> [Node; 2] {
        [Node(2 * self.0), Node(2 * self.0 + 1)]
    }
}

/// A free straight way to a node, which it meets along a tangent.
#[derive(Clone, Copy, Debug)]
pub(super) struct Link {
    pub(super) to: Node,
    pub(super) end: Point,
}

#[derive(Debug)]
struct Reflex {
    /// The corner and its two neighbours, in the order of the ring.
    points: [Point; 3],
    /// The edge that leaves it.
    wall: HalfEdge,
}

#[derive(Debug)]
pub(super) struct VisibilityGraph {
    corners: Vec<Reflex>,
    /// For each vertex of the triangulation, its index in `corners`.
    corner_at: Vec<Option<ReflexId>>,
    links: Vec<OnceLock<Box<[Link]>>>,
}

impl VisibilityGraph {
    pub(super) fn new(mesh: &Triangulation) -> Self {
        let mut corners = Vec::new();
        let mut corner_at = vec![None; mesh.vertex_count()];
        for wall in mesh.boundary() {
            let before = mesh.fan(wall).last().map_or(wall, HalfEdge::previous);
            let points = [before, wall, wall.next()].map(|edge| mesh.start(edge));
            // A straight corner ends a line of sight too, so a path must be able to go on from it.
            if orient(points[0], points[1], points[2]).is_le() {
                corner_at[mesh.origin(wall).index()] = Some(ReflexId(corners.len() as u32));
                corners.push(Reflex { points, wall });
            }
        }
        let links = (0..2 * corners.len()).map(|_| OnceLock::new()).collect();
        Self { corners, corner_at, links }
    }

    pub(super) fn node_count(&self) -> usize {
        self.links.len()
    }

    pub(super) fn corners(&self) -> impl Iterator<Item = ReflexId> + use<> {
        (0..self.corners.len() as u32).map(ReflexId)
    }

    pub(super) fn point(&self, node: Node) -> Point {
        self.position(node.corner())
    }

    pub(super) fn position(&self, corner: ReflexId) -> Point {
        self.corners[corner.index()].points[1]
    }

    /// One that has the corner.
    pub(super) fn triangle_at(&self, corner: ReflexId) -> TriangleId {
        self.corners[corner.index()].wall.triangle()
    }

    /// The corner at a vertex that a point sees. Where two obstacles meet, a vertex has two sides, and
    /// only one can be a corner.
    #[inline]
    pub(super) fn corner_seen(&self, from: Point, vertex: VertexId) -> Option<ReflexId> {
        self.corner_at[vertex.index()].filter(|corner| {
            let [before, corner, after] = self.corners[corner.index()].points;
            orient(before, corner, from).is_ge() | orient(corner, after, from).is_ge()
        })
    }

    /// The links from a point to a vertex that it sees. A point on a corner may go either way.
    #[inline]
    pub(super) fn links_to(&self, from: Point, vertex: VertexId) -> impl Iterator<Item = Link> {
        let ways = self.corner_at[vertex.index()].map(|id| {
            let [before, end, after] = self.corners[id.index()].points;
            let (way, [forward, backward]) = (end - from, id.nodes());
            let (arriving, leaving) = (end - before, after - end);
            // A tangent has both neighbours on one side. At a straight corner that is either side.
            let sides = [way.cross(arriving), leaving.cross(way)];
            let along = if sides == [0, 0] { way.dot(leaving) } else { 0 };
            let link = |to, is_tangent: bool| is_tangent.then_some(Link { to, end });
            [
                link(forward, (sides[0] >= 0) & (sides[1] >= 0) & (along >= 0)),
                link(backward, (sides[0] <= 0) & (sides[1] <= 0) & (along <= 0)),
            ]
        });
        ways.unwrap_or_default().into_iter().flatten()
    }

    /// The links that leave a node, the most sharply bent first. They are kept for later searches.
    pub(super) fn links_from(&self, node: Node, expansion: &mut TriangularExpansion) -> &[Link] {
        self.links[node.index()].get_or_init(|| self.find_links(node, expansion, |_| {}))
    }

    /// As [`links_from`](Self::links_from), but it also tells of every corner that the node's
    /// tangents reach, whether they can go on from there or not.
    pub(super) fn expand(
        &self,
        node: Node,
        expansion: &mut TriangularExpansion,
        mut see: impl FnMut(ReflexId),
    ) -> &[Link] {
        let from = self.point(node);
        let see = |vertex| self.corner_seen(from, vertex).into_iter().for_each(&mut see);
        let links = self.find_links(node, expansion, see);
        self.links[node.index()].get_or_init(|| links)
    }

    fn find_links(
        &self,
        node: Node,
        expansion: &mut TriangularExpansion,
        mut see: impl FnMut(VertexId),
    ) -> Box<[Link]> {
        let (from, mut links) = (self.point(node), Vec::with_capacity(32));
        self.look_from(node, expansion, |sight| {
            if let Visible::Vertex(vertex) = sight {
                see(vertex);
                self.links_to(from, vertex).for_each(|link| links.push(link));
            }
        });
        if node.is_backward() {
            links.reverse();
        }
        links[..].into()
    }

    /// Looks along the tangents by which a path may leave the node.
    pub(super) fn look_from(
        &self,
        node: Node,
        expansion: &mut TriangularExpansion,
        see: impl FnMut(Visible),
    ) {
        expansion.look_from_vertex(
            self.corners[node.corner().index()].wall,
            self.tangents(node),
            see,
        );
    }

    fn tangents(&self, node: Node) -> Cone {
        let [before, corner, after] = self.corners[node.corner().index()].points;
        match node.is_backward() {
            false => Cone::closed(after - corner, corner - before),
            true => Cone::closed(corner - after, before - corner),
        }
    }
}
