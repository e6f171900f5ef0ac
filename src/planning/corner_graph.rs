//! The tangent visibility graph of free space, found only where a search goes.
//!
//! A shortest path bends only round corners that jut into free space, and it meets and leaves each
//! along a tangent. So a corner is two nodes, one for each way round it, and a node's links are
//! found by looking through the triangulation along just its tangents.

use std::sync::OnceLock;

use crate::geometry::{Cone, Eye, HalfEdge, Point, Sight, Triangulation, VertexId, orient};

/// A corner and a way round it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Node(u32);

impl Node {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }

    fn corner(self) -> usize {
        self.index() / 2
    }

    /// Whether the path runs against the ring, with the obstacle to its left.
    fn is_backward(self) -> bool {
        self.0 % 2 == 1
    }
}

/// A free straight way to a node, which it meets along a tangent.
#[derive(Clone, Copy, Debug)]
pub(super) struct Link {
    pub(super) to: Node,
    /// In ticks.
    pub(super) length: f64,
}

#[derive(Debug)]
struct Corner {
    /// The corner and its two neighbours, in the order of the ring.
    points: [Point; 3],
    /// The edge that leaves it.
    wall: HalfEdge,
}

#[derive(Debug)]
pub(super) struct CornerGraph {
    corners: Vec<Corner>,
    /// For each vertex of the triangulation, its place in `corners`.
    corner_at: Vec<Option<u32>>,
    links: Vec<OnceLock<Box<[Link]>>>,
}

impl CornerGraph {
    pub(super) fn new(mesh: &Triangulation) -> Self {
        let mut corners = Vec::new();
        let mut corner_at = vec![None; mesh.vertex_count()];
        for wall in mesh.boundary() {
            let before = mesh.fan(wall).last().map_or(wall, HalfEdge::previous);
            let points = [before, wall, wall.next()].map(|edge| mesh.start(edge));
            // A straight corner ends a line of sight too, so a path must be able to go on from it.
            if orient(points[0], points[1], points[2]).is_le() {
                corner_at[mesh.origin(wall).index()] = Some(corners.len() as u32);
                corners.push(Corner { points, wall });
            }
        }
        let links = (0..2 * corners.len()).map(|_| OnceLock::new()).collect();
        Self { corners, corner_at, links }
    }

    pub(super) fn node_count(&self) -> usize {
        self.links.len()
    }

    pub(super) fn point(&self, node: Node) -> Point {
        self.corners[node.corner()].points[1]
    }

    /// Both ways round the vertex, if it is a corner.
    pub(super) fn nodes_at(&self, vertex: VertexId) -> impl Iterator<Item = Node> + use<> {
        let both_ways = |corner: u32| [Node(2 * corner), Node(2 * corner + 1)];
        self.corner_at[vertex.index()].into_iter().flat_map(both_ways)
    }

    /// The links from a point to a vertex that it sees. A point on a corner may go either way.
    pub(super) fn links_to(&self, from: Point, vertex: VertexId) -> impl Iterator<Item = Link> {
        self.nodes_at(vertex).filter_map(move |to| {
            let way = self.point(to) - from;
            self.tangents(to).contains(way).then(|| Link { to, length: way.length() })
        })
    }

    /// The links that leave a node. They are kept for later searches.
    pub(super) fn links_from(&self, node: Node, eye: &mut Eye) -> &[Link] {
        self.links[node.index()].get_or_init(|| {
            let mut links = Vec::new();
            self.look_from(node, eye, |sight| {
                if let Sight::Vertex(vertex) = sight {
                    links.extend(self.links_to(self.point(node), vertex));
                }
            });
            links.into()
        })
    }

    /// Looks along the tangents by which a path may leave the node.
    pub(super) fn look_from(&self, node: Node, eye: &mut Eye, see: impl FnMut(Sight)) {
        eye.look_from_vertex(self.corners[node.corner()].wall, self.tangents(node), see);
    }

    fn tangents(&self, node: Node) -> Cone {
        let [before, corner, after] = self.corners[node.corner()].points;
        match node.is_backward() {
            false => Cone::closed(after - corner, corner - before),
            true => Cone::closed(corner - after, before - corner),
        }
    }
}
