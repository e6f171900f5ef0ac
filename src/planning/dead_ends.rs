//! Dead-end pruning. A shortest path never leaves a part of free space by the edge that it came in by.
//!
//! So of the trees that hang from the 2-core of the triangulation's dual graph, it takes only the
//! branches that lead to its ends. Preorder intervals tell those in O(1).

use super::visibility_graph::{ReflexId, VisibilityGraph};
use crate::geometry::{HalfEdge, Point, TriangleId, Triangulation};

/// The preorder numbers of a subtree. The core has them all.
#[derive(Clone, Copy, Debug)]
struct Interval {
    first: u32,
    count: u32,
}

const CORE: Interval = Interval { first: 0, count: u32::MAX };

#[derive(Clone, Copy, Debug)]
struct Window {
    beyond: (HalfEdge, Point),
    /// That of the triangle beyond. It is empty at a wall.
    interval: Interval,
}

#[derive(Debug)]
pub(super) struct DeadEnds {
    of_triangles: Vec<Interval>,
    /// For each half-edge, all that a ray needs in order to cross it, in one look-up.
    windows: Vec<Window>,
    /// The widest of each corner's triangles'.
    of_corners: Vec<Interval>,
}

impl DeadEnds {
    /// The `kept` triangles count as part of the core.
    pub fn new(
        graph: &VisibilityGraph,
        mesh: &Triangulation,
        kept: impl Iterator<Item = TriangleId>,
    ) -> Self {
        let neighbours = |triangle: TriangleId| {
            triangle.edges().into_iter().filter_map(|edge| Some(mesh.twin(edge)?.triangle()))
        };
        let mut degrees: Vec<usize> = mesh.triangles().map(|it| neighbours(it).count()).collect();
        kept.for_each(|triangle| degrees[triangle.index()] += 2);
        let mut sizes = vec![1; degrees.len()];
        // Each with its parent, leaves first.
        let mut peeled: Vec<(TriangleId, TriangleId)> = Vec::new();
        for mut leaf in mesh.triangles() {
            while degrees[leaf.index()] == 1
                && let Some(parent) = neighbours(leaf).find(|it| degrees[it.index()] > 0)
            {
                degrees[leaf.index()] = 0;
                degrees[parent.index()] -= 1;
                sizes[parent.index()] += sizes[leaf.index()];
                peeled.push((leaf, parent));
                leaf = parent;
            }
        }
        let mut of_triangles = vec![CORE; sizes.len()];
        // The next free number under each triangle of a tree, and under the core.
        let (mut next, mut next_of_core) = (vec![None; sizes.len()], 1);
        for (child, parent) in peeled.into_iter().rev() {
            let free = next[parent.index()].as_mut().unwrap_or(&mut next_of_core);
            let interval = Interval { first: *free, count: sizes[child.index()] };
            *free += interval.count;
            (of_triangles[child.index()], next[child.index()]) =
                (interval, Some(interval.first + 1));
        }
        let widest = |corner| {
            let fan = (!graph.is_gone(corner)).then(|| graph.triangles_at(corner, mesh));
            let intervals = fan.into_iter().flatten().map(|it| of_triangles[it.index()]);
            intervals.max_by_key(|interval| interval.count).unwrap_or(CORE)
        };
        let window = |edge| match mesh.beyond(edge) {
            Some(beyond) => Window { beyond, interval: of_triangles[beyond.0.triangle().index()] },
            None => {
                Window { beyond: (edge, Point::ORIGIN), interval: Interval { first: 0, count: 0 } }
            }
        };
        let windows = mesh.triangles().flat_map(TriangleId::edges).map(window).collect();
        Self { windows, of_corners: graph.corners().map(widest).collect(), of_triangles }
    }

    pub fn between(&self, ends: [TriangleId; 2]) -> Passable<'_> {
        Passable { dead_ends: self, ends: ends.map(|it| self.of_triangles[it.index()].first) }
    }
}

/// What a shortest path between two triangles may pass.
#[derive(Clone, Copy)]
pub(super) struct Passable<'a> {
    dead_ends: &'a DeadEnds,
    ends: [u32; 2],
}

impl Passable<'_> {
    /// As [`Triangulation::beyond`], but a dead end is like a wall.
    #[inline]
    pub fn beyond(self, edge: HalfEdge) -> Option<(HalfEdge, Point)> {
        let Window { beyond, interval } = self.dead_ends.windows[edge.index()];
        self.holds_an_end(interval).then_some(beyond)
    }

    #[inline]
    pub fn has_corner(self, corner: ReflexId) -> bool {
        self.holds_an_end(self.dead_ends.of_corners[corner.index()])
    }

    fn holds_an_end(self, Interval { first, count }: Interval) -> bool {
        (self.ends[0].wrapping_sub(first) < count) | (self.ends[1].wrapping_sub(first) < count)
    }
}
