//! A search tree on x that is a heap on y (McCreight 1985). O(log n + k) a query, and O(log² n) amortised
//! a change.
//!
//! Each point has a leaf, but rests somewhere on the way to it: a node holds the highest point below it
//! that no node above has taken. So a search can turn back at the first point that is too low.

use std::ops::RangeInclusive;

use super::balanced::{Augmentation, Change, Node, Tree};
use super::{NodeName, TracedNode, TreeStep};
use crate::geometry::{Point, Trace};

/// Numbered points, which can say which of them lie in a box that is open at the top.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, PrioritySearchTree};
///
/// let mut tree = PrioritySearchTree::new([(1, 9), (2, 1), (8, 8)].map(|(x, y)| Point::new(x, y)));
/// tree.insert(Point::new(3, 5), 7, &mut NoTrace);
/// assert_eq!(tree.above(2..=6, 4, &mut NoTrace), [7]);
/// ```
#[derive(Clone, Debug, Default)]
pub struct PrioritySearchTree {
    tree: Tree<Key, Option<Key>>,
}

type Key = (Point, usize);
type HeapNode = Node<Key, Option<Key>>;

struct Heap;

impl PrioritySearchTree {
    /// Each point is numbered by its index. O(n log n).
    pub fn new(points: impl IntoIterator<Item = Point>) -> Self {
        let mut keys: Vec<Key> = points.into_iter().zip(0..).collect();
        keys.sort_unstable();
        let mut tree = Tree::new(&keys, &Heap);
        tree.root.iter_mut().for_each(|root| keys.iter().for_each(|&key| sink(root, key)));
        Self { tree }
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
    pub fn insert(&mut self, point: Point, number: usize, trace: &mut impl Trace) -> bool {
        let is_new = self.tree.change((point, number), Change::Insert, &Heap, trace);
        if is_new && let Some(root) = &mut self.tree.root {
            sink(root, (point, number));
        }
        is_new
    }

    /// Takes a point away. `false` if it is not there with this number.
    pub fn remove(&mut self, point: Point, number: usize, trace: &mut impl Trace) -> bool {
        self.tree.root.iter_mut().for_each(|root| extract(root, (point, number)));
        self.tree.change((point, number), Change::Remove, &Heap, trace)
    }

    /// The points whose x is in a range and whose y is at least `bottom`, in no particular order.
    pub fn above(&self, x: RangeInclusive<i32>, bottom: i32, trace: &mut impl Trace) -> Vec<usize> {
        let mut found = Vec::new();
        let mut waiting: Vec<_> = self.tree.root.iter().map(|it| (it, NodeName::ROOT)).collect();
        while let Some((node, name)) = waiting.pop() {
            let is_beside = node.greatest.0.x < *x.start() || *x.end() < node.least.0.x;
            let Some((point, number)) = node.load.filter(|top| top.0.y >= bottom && !is_beside)
            else {
                trace.record(TreeStep::Skip(name).into());
                continue;
            };
            trace.record(TreeStep::Enter(name).into());
            if x.contains(&point.x) {
                trace.record(TreeStep::Accept(number).into());
                found.push(number);
            } else {
                trace.record(TreeStep::Reject(number).into());
            }
            let children = node.children().iter().enumerate().rev();
            waiting.extend(children.map(|(side, child)| (child, name.child(side))));
        }
        found
    }

    pub(crate) fn traced_nodes(&self) -> Vec<TracedNode> {
        self.tree.traced_nodes(|key| key.0.x, |node| node.load.iter().map(|key| key.1).collect())
    }
}

/// At each node the higher point stays, and the lower goes on towards its own leaf.
fn sink(node: &mut HeapNode, mut key: Key) {
    let Some(held) = &mut node.load else {
        node.load = Some(key);
        return;
    };
    if held.0.y < key.0.y {
        std::mem::swap(held, &mut key);
    }
    let side = node.side_for(key);
    sink(&mut node.children_mut()[side], key);
}

fn extract(node: &mut HeapNode, key: Key) {
    let side = node.side_for(key);
    if node.load == Some(key) {
        pop(node);
    } else if let Some(child) = node.children_mut().get_mut(side) {
        extract(child, key);
    }
}

/// Takes a node's point. The higher of its children's moves up.
fn pop(node: &mut HeapNode) -> Option<Key> {
    let heir = node.children_mut().iter_mut().max_by_key(|child| child.load.map(|key| key.0.y));
    let next = heir.and_then(pop);
    std::mem::replace(&mut node.load, next)
}

impl Augmentation<Key, Option<Key>> for Heap {
    fn refill(&self, new: &mut HeapNode, old: Option<HeapNode>) {
        let held = old.iter().flat_map(Node::descendants).filter_map(|(node, _)| node.load);
        held.for_each(|key| sink(new, key));
    }
}
