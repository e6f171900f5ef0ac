//! A tree of trees (Bentley 1979, Lueker 1978). O(logᵈ n + k) a query, and O(logᵈ n) amortised a change.
//!
//! A range of the first coordinate is the union of O(log n) subtrees. Each of those keeps its points
//! again, in a tree on the next coordinate.

use super::balanced::{Augmentation, Change, Node, Tree};
use super::{NodeName, TracedNode, TreeStep};
use crate::geometry::{NoTrace, Trace};

/// Numbered points with `D` coordinates, which can say which of them lie in a box.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, RangeTree};
///
/// let mut tree = RangeTree::new([[1, 1, 1], [2, 5, 3], [4, 2, 2]]);
/// tree.insert([3, 3, 3], 7, &mut NoTrace);
/// tree.remove([4, 2, 2], 2, &mut NoTrace);
/// assert_eq!(tree.in_box([2, 0, 0], [4, 4, 4], &mut NoTrace), [7]);
/// ```
#[derive(Clone, Debug, Default)]
pub struct RangeTree<const D: usize> {
    tree: Tree<Key<D>, Associated<D>>,
}

/// A point, turned so that the coordinate of its tree comes first, and its number.
type Key<const D: usize> = ([i32; D], usize);

/// A node's points by the next coordinate. Empty on a leaf, and for the last coordinate.
#[derive(Clone, Debug, Default)]
struct Associated<const D: usize>(Option<Box<RangeTree<D>>>);

/// The coordinate by which a tree is sorted.
#[derive(Clone, Copy)]
struct Axis(usize);

impl<const D: usize> RangeTree<D> {
    /// Each point is numbered by its index. O(n logᵈ⁻¹ n) for two or more coordinates.
    pub fn new(points: impl IntoIterator<Item = [i32; D]>) -> Self {
        const { assert!(D > 0, "a point needs a coordinate") };
        let mut keys: Vec<Key<D>> = points.into_iter().zip(0..).collect();
        keys.sort_unstable();
        Self { tree: Tree::new(&keys, &Axis(0)) }
    }

    /// How many points it has.
    pub fn len(&self) -> usize {
        self.tree.len()
    }

    /// Whether it has none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Adds a point. `false` if it is there already, with the same number.
    pub fn insert(&mut self, point: [i32; D], number: usize, trace: &mut impl Trace) -> bool {
        self.tree.change((point, number), Change::Insert, &Axis(0), trace)
    }

    /// Takes a point away. `false` if it is not there with this number.
    pub fn remove(&mut self, point: [i32; D], number: usize, trace: &mut impl Trace) -> bool {
        self.tree.change((point, number), Change::Remove, &Axis(0), trace)
    }

    /// The points from `min` to `max` in every coordinate, both included, in no particular order. The
    /// steps name only nodes of the outermost tree.
    pub fn in_box(&self, min: [i32; D], max: [i32; D], trace: &mut impl Trace) -> Vec<usize> {
        let mut found = Vec::new();
        if let Some(root) = &self.tree.root {
            search(root, NodeName::ROOT, [min, max], &mut found, trace);
        }
        found
    }

    pub(crate) fn traced_nodes(&self) -> Vec<TracedNode> {
        self.tree.traced_nodes(|key| key.0[0], |node| node.keys().map(|key| key.1).collect())
    }
}

fn search<const D: usize>(
    node: &Node<Key<D>, Associated<D>>,
    name: NodeName,
    [min, max]: [[i32; D]; 2],
    found: &mut Vec<usize>,
    trace: &mut impl Trace,
) {
    let (least, greatest) = (node.least.0[0], node.greatest.0[0]);
    if greatest < min[0] || max[0] < least {
        trace.record(TreeStep::Skip(name).into());
    } else if min[0] <= least && greatest <= max[0] {
        trace.record(TreeStep::Take(name).into());
        let before = found.len();
        if let Some(root) = node.load.0.as_ref().and_then(|deeper| deeper.tree.root.as_ref()) {
            search(root, NodeName::ROOT, [min, max].map(turned), found, &mut NoTrace);
        } else {
            let is_inside = |point: [i32; D]| (1..D).all(|i| (min[i]..=max[i]).contains(&point[i]));
            found.extend(node.keys().filter(|key| is_inside(key.0)).map(|key| key.1));
        }
        found[before..].iter().for_each(|&number| trace.record(TreeStep::Accept(number).into()));
    } else {
        trace.record(TreeStep::Enter(name).into());
        for (side, child) in node.children().iter().enumerate() {
            search(child, name.child(side), [min, max], found, trace);
        }
    }
}

impl Axis {
    /// Gives each node its tree on the next axis, and returns the keys of the topmost.
    fn deepen<const D: usize>(self, node: &mut Node<Key<D>, Associated<D>>) -> Vec<Key<D>> {
        let [left, right] = node.children_mut() else {
            return vec![(turned(node.least.0), node.least.1)];
        };
        let mut keys = [self.deepen(left), self.deepen(right)].concat();
        // The standard sort finds the two runs, and only merges them.
        keys.sort();
        node.load.0 = Some(Box::new(RangeTree { tree: Tree::new(&keys, &self.next()) }));
        keys
    }

    fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

impl<const D: usize> Augmentation<Key<D>, Associated<D>> for Axis {
    fn refill(
        &self,
        new: &mut Node<Key<D>, Associated<D>>,
        _: Option<Node<Key<D>, Associated<D>>>,
    ) {
        if self.next().0 < D {
            self.deepen(new);
        }
    }

    fn pass(&self, load: &mut Associated<D>, (point, number): Key<D>, change: Change) {
        if let Some(deeper) = &mut load.0 {
            deeper.tree.change((turned(point), number), change, &self.next(), &mut NoTrace);
        }
    }
}

/// The first coordinate goes last.
fn turned<const D: usize>(mut point: [i32; D]) -> [i32; D] {
    point.rotate_left(1);
    point
}
