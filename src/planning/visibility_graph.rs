//! The tangent visibility graph of free space, found only where a search goes.
//!
//! A shortest path bends only round reflex vertices, the corners of obstacles. It meets and leaves each
//! along a tangent. So a corner is two nodes, one for each way round it, and a node's links are
//! found by triangular expansion along just its tangents.

use std::sync::{Arc, Mutex, OnceLock};

use crate::geometry::{
    Cone, HalfEdge, Point, Rect, TriangleId, TriangularExpansion, Triangulation, Vector, VertexId,
    Visible, orient,
};
use crate::threads::lock;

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

/// A reflex vertex of free space.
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

#[derive(Clone, Copy, Debug)]
struct Reflex {
    /// The corner and its two neighbours, in the order of the ring.
    points: [Point; 3],
    /// The edge that leaves it.
    wall: HalfEdge,
    /// An edit has taken it away. It keeps its id, so that the others keep theirs.
    is_gone: bool,
}

impl Reflex {
    fn before(wall: HalfEdge, mesh: &Triangulation) -> Option<Self> {
        let before = mesh.fan(wall).last().map_or(wall, HalfEdge::previous);
        let points = [mesh.start(before), mesh.start(wall), mesh.start(wall.next())];
        // A straight corner ends a line of sight too, so a path must be able to go on from it.
        let is_reflex = orient(points[0], points[1], points[2]).is_le();
        is_reflex.then_some(Self { points, wall, is_gone: false })
    }
}

#[derive(Debug)]
pub(super) struct VisibilityGraph {
    corners: Vec<Reflex>,
    /// For each vertex of the triangulation, its index in `corners`.
    corner_at: Vec<Option<ReflexId>>,
    links: Vec<OnceLock<Arc<[Link]>>>,
    /// For each node with links, a box round all that it looked through. Only an edited room keeps them.
    extents: Option<Mutex<Vec<(Node, Rect)>>>,
}

impl VisibilityGraph {
    pub(super) fn new(mesh: &Triangulation) -> Self {
        let mut corners = Vec::new();
        let mut corner_at = vec![None; mesh.vertex_count()];
        for corner in mesh.boundary().filter_map(|wall| Reflex::before(wall, mesh)) {
            corner_at[mesh.origin(corner.wall).index()] = Some(ReflexId(corners.len() as u32));
            corners.push(corner);
        }
        let links = (0..2 * corners.len()).map(|_| OnceLock::new()).collect();
        Self { corners, corner_at, links, extents: None }
    }

    /// The graph of a patched triangulation, with the links that do not depend on the `changed` boxes.
    pub(super) fn patched(&self, [old, new]: [&Triangulation; 2], mut changed: Vec<Rect>) -> Self {
        let (mut corners, mut corner_at) = (self.corners.clone(), self.corner_at.clone());
        corner_at.resize(new.vertex_count(), None);
        let triangles = new.changed_since(old);
        let walls_in = |mesh: &Triangulation| {
            let own = triangles.iter().filter(|it| it.index() < mesh.triangles().len());
            Vec::from_iter(own.flat_map(|it| it.edges()).map(|edge| mesh.wall_of(edge)))
        };
        let mut in_doubt = Vec::new();
        for wall in walls_in(old) {
            let vertex = old.origin(wall).index();
            if let Some(id) = corner_at[vertex].filter(|id| corners[id.index()].wall == wall) {
                corners[id.index()].is_gone = true;
                in_doubt.push((vertex, id));
            }
        }
        for corner in walls_in(new).into_iter().filter_map(|wall| Reflex::before(wall, new)) {
            let id = corner_at[new.origin(corner.wall).index()].get_or_insert_with(|| {
                corners.push(corner);
                ReflexId(corners.len() as u32 - 1)
            });
            corners[id.index()] = corner;
        }
        for (vertex, id) in in_doubt.into_iter().filter(|(_, id)| corners[id.index()].is_gone) {
            if corner_at[vertex].take().is_some() {
                changed.push(Rect::new(self.position(id), self.position(id)));
            }
        }

        let mut links = Vec::from_iter((0..2 * corners.len()).map(|_| OnceLock::new()));
        let mut extents = self.extents.as_ref().map(|it| lock(it).clone()).unwrap_or_default();
        extents.retain(|&(node, extent)| {
            let is_stale = changed.iter().any(|area| area.meets(extent));
            let kept = self.links[node.index()].get().filter(|_| !is_stale);
            kept.map(|kept| links[node.index()] = Arc::clone(kept).into()).is_some()
        });
        Self { corners, corner_at, links, extents: Some(extents.into()) }
    }

    pub(super) fn vertex(&self, corner: ReflexId, mesh: &Triangulation) -> VertexId {
        mesh.origin(self.corners[corner.index()].wall)
    }

    pub(super) fn is_gone(&self, corner: ReflexId) -> bool {
        self.corners[corner.index()].is_gone
    }

    /// The triangles that have the corner.
    pub(super) fn triangles_at(
        &self,
        corner: ReflexId,
        mesh: &Triangulation,
    ) -> impl Iterator<Item = TriangleId> {
        mesh.fan(self.corners[corner.index()].wall).map(HalfEdge::triangle)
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
    ) -> Arc<[Link]> {
        let (from, mut links) = (self.point(node), Vec::with_capacity(32));
        let (mesh, mut extent) = (expansion.mesh(), Rect::new(from, from));
        self.look_from(node, expansion, |visible| match visible {
            Visible::Vertex(vertex) => {
                see(vertex);
                self.links_to(from, vertex).for_each(|link| links.push(link));
            }
            Visible::Around(it) | Visible::Triangle(it, _) if self.extents.is_some() => {
                extent = extent.union(mesh.bounds_of(it));
            }
            _ => {}
        });
        self.extents.iter().for_each(|extents| lock(extents).push((node, extent)));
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
        let corner = &self.corners[node.corner().index()];
        if !corner.is_gone {
            expansion.look_from_vertex(corner.wall, self.tangents(node), see);
        }
    }

    fn tangents(&self, node: Node) -> Cone {
        let [before, corner, after] = self.corners[node.corner().index()].points;
        match node.is_backward() {
            false => Cone::closed(after - corner, corner - before),
            true => Cone::closed(corner - after, before - corner),
        }
    }
}
