//! The trapezoidal map and its search graph (Mulmuley 1990, Seidel 1991). O(n log n) to build and O(n)
//! space, expected, and O(log n) a query.
//!
//! A wall runs up and down from each corner to the next edge. Edges come in random order, and each turns
//! the leaves of the trapezoids that it crosses into tests that lead to their pieces.
//!
//! There are no coordinates here. A corner is its rank from the left, and the caller says which of two
//! edges is the higher. So it serves for edges between grid points and for those of a Voronoi diagram.

use std::cmp::Ordering;

use super::Location;

/// A graph deeper than this many times ln(n + 1), plus as much again, is built anew. That is rare.
const DEPTH_FACTOR: f64 = 12.0;

#[derive(Clone, Debug)]
pub(crate) struct SearchGraph {
    /// The root comes first.
    pub nodes: Vec<Node>,
    /// That of the order in which the edges came.
    seed: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Node {
    /// With the nodes to its left and right.
    Corner(u32, [u32; 2]),
    /// With the nodes below and above it.
    Edge(u32, [u32; 2]),
    Leaf(Trapezoid),
}

/// `OPEN` stands for a side that is missing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Trapezoid {
    /// The floor and the ceiling.
    edges: [u32; 2],
    /// Those of the left and the right wall.
    corners: [u32; 2],
}

const OPEN: u32 = u32::MAX;

impl Trapezoid {
    pub fn edges(self) -> [Option<usize>; 2] {
        self.edges.map(|edge| (edge != OPEN).then_some(edge as usize))
    }

    pub fn corners(self) -> [Option<usize>; 2] {
        self.corners.map(|corner| (corner != OPEN).then_some(corner as usize))
    }
}

/// Edges that meet only at their ends.
pub(crate) trait Edges {
    fn count(&self) -> usize;
    /// The ranks of its left and its right corner.
    fn span(&self, edge: usize) -> [u32; 2];
    /// Asked only of two edges that some wall would cross.
    fn is_above(&self, edge: usize, other: usize) -> bool;
}

impl SearchGraph {
    /// `inserted` hears of each edge with the nodes so far, and of a new start as `None`.
    pub fn new(edges: &impl Edges, mut inserted: impl FnMut(Option<usize>, &[Node])) -> Self {
        let deepest = DEPTH_FACTOR * (1.0 + (edges.count() as f64).ln_1p());
        for seed in 0.. {
            if let Some(graph) = Self::attempt(edges, seed, deepest as u16, &mut inserted) {
                return graph;
            }
            inserted(None, &[]);
        }
        unreachable!("nearly every order gives a shallow graph")
    }

    /// Builds it again, to show how it grew.
    pub fn replay(&self, edges: &impl Edges, mut inserted: impl FnMut(Option<usize>, &[Node])) {
        Self::attempt(edges, self.seed, u16::MAX, &mut inserted);
    }

    /// `side_of` says where the point lies for a corner or an edge, and hears of the leaf too.
    pub fn locate(&self, mut side_of: impl FnMut(usize, Node) -> Ordering) -> Location {
        let mut index = 0;
        loop {
            let node = self.nodes[index];
            index = match (node, side_of(index, node)) {
                (Node::Leaf(trapezoid), _) => {
                    let [floor, ceiling] = trapezoid.edges();
                    return Location::Between { floor, ceiling };
                }
                (Node::Corner(corner, _), Ordering::Equal) => {
                    return Location::Corner(corner as usize);
                }
                (Node::Edge(edge, _), Ordering::Equal) => return Location::Edge(edge as usize),
                (Node::Corner(_, next) | Node::Edge(_, next), side) => {
                    next[usize::from(side.is_gt())] as usize
                }
            };
        }
    }

    fn attempt(
        edges: &impl Edges,
        seed: u64,
        deepest: u16,
        inserted: &mut impl FnMut(Option<usize>, &[Node]),
    ) -> Option<Self> {
        let mut order: Vec<usize> = (0..edges.count()).collect();
        fastrand::Rng::with_seed(seed).shuffle(&mut order);
        let plane = Node::Leaf(Trapezoid { edges: [OPEN; 2], corners: [OPEN; 2] });
        let mut builder = Builder { nodes: vec![plane], depths: vec![0], deepest: 0 };
        for edge in order {
            builder.insert(edges, edge);
            inserted(Some(edge), &builder.nodes);
            if builder.deepest > deepest {
                return None;
            }
        }
        builder.nodes.shrink_to_fit();
        Some(Self { nodes: builder.nodes, seed })
    }
}

struct Builder {
    nodes: Vec<Node>,
    /// For each leaf, at least the length of the longest way to it.
    depths: Vec<u16>,
    deepest: u16,
}

impl Builder {
    /// Each trapezoid that it crosses is looked up from the root. Few are, so none knows its neighbours.
    fn insert(&mut self, edges: &impl Edges, edge: usize) {
        let [from, to] = edges.span(edge);
        let (mut left, mut pieces) = (from, [None; 2]);
        while left < to {
            let (index, old) = self.trapezoid_after(left, |other| edges.is_above(edge, other));
            let right = old.corners[1].min(to);
            let (starts, ends) = (left == from && old.corners[0] != from, to < old.corners[1]);
            let depth = self.depths[index] + 1 + u16::from(starts) + u16::from(ends);
            self.deepest = self.deepest.max(depth);

            let halves = [[old.edges[0], edge as u32], [edge as u32, old.edges[1]]];
            let next = [0, 1].map(|side| {
                let piece = Trapezoid { edges: halves[side], corners: [left, right] };
                self.extend_or_add(pieces[side], piece, depth)
            });
            let mut test = Node::Edge(edge as u32, next);
            if ends {
                let rest = Node::Leaf(Trapezoid { corners: [to, old.corners[1]], ..old });
                test = Node::Corner(to, [test, rest].map(|node| self.add(node, depth)));
            }
            if starts {
                let rest = Node::Leaf(Trapezoid { corners: [old.corners[0], from], ..old });
                test = Node::Corner(from, [rest, test].map(|node| self.add(node, depth)));
            }
            self.nodes[index] = test;
            (left, pieces) = (right, next.map(Some));
        }
    }

    /// The one that the new edge runs through just to the right of a corner.
    fn trapezoid_after(&self, corner: u32, is_above: impl Fn(usize) -> bool) -> (usize, Trapezoid) {
        let mut index = 0;
        loop {
            index = match self.nodes[index] {
                Node::Leaf(trapezoid) => return (index, trapezoid),
                Node::Corner(other, next) => next[usize::from(other <= corner)],
                Node::Edge(other, next) => next[usize::from(is_above(other as usize))],
            } as usize;
        }
    }

    /// The new edge cuts a wall short. On the far side from the wall's corner, two pieces become one.
    fn extend_or_add(&mut self, before: Option<u32>, piece: Trapezoid, depth: u16) -> u32 {
        if let Some(index) = before
            && let Node::Leaf(earlier) = &mut self.nodes[index as usize]
            && earlier.edges == piece.edges
        {
            earlier.corners[1] = piece.corners[1];
            self.depths[index as usize] = self.depths[index as usize].max(depth);
            return index;
        }
        self.add(Node::Leaf(piece), depth)
    }

    fn add(&mut self, node: Node, depth: u16) -> u32 {
        self.nodes.push(node);
        self.depths.push(depth);
        self.nodes.len() as u32 - 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Edges side by side, numbered so that the first order inserts them from left to right.
    struct Dashes(Vec<u32>);

    impl Edges for Dashes {
        fn count(&self) -> usize {
            self.0.len()
        }

        fn span(&self, edge: usize) -> [u32; 2] {
            [2 * self.0[edge], 2 * self.0[edge] + 1]
        }

        fn is_above(&self, _: usize, _: usize) -> bool {
            unreachable!("no wall crosses two of them")
        }
    }

    #[test]
    fn an_order_that_makes_the_graph_deep_is_given_up() {
        let mut order: Vec<usize> = (0..500).collect();
        fastrand::Rng::with_seed(0).shuffle(&mut order);
        let mut indices = vec![0; order.len()];
        order.iter().zip(0..).for_each(|(&edge, nth)| indices[edge] = nth);

        let mut new_starts = 0;
        let graph =
            SearchGraph::new(&Dashes(indices), |edge, _| new_starts += i32::from(edge.is_none()));
        let mut tests = 0;
        graph.locate(|_, _| {
            tests += 1;
            Ordering::Greater
        });
        assert_eq!(new_starts, 1);
        assert!(tests < 40, "{tests}");
    }
}
