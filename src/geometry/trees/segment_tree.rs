//! Intervals, each kept at the O(log n) nodes whose stretches make it up (Bentley 1977). O(log² n + k) a
//! query, and O(log³ n) amortised a change.
//!
//! A leaf is the stretch from one end of an interval to the next. The intervals over an x are those on the
//! way to its leaf, and each node has its own in the order of their heights.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use super::balanced::{Augmentation, Change, Node, Tree};
use super::{NodeName, TracedNode, TreeStep};
use crate::geometry::{NoTrace, Trace};

/// A horizontal segment, its ends included. They may be one point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Row {
    y: i32,
    left: i32,
    right: i32,
}

impl Row {
    /// From one x to another, in either order, at a height.
    pub fn new([a, b]: [i32; 2], y: i32) -> Self {
        Self { y, left: a.min(b), right: a.max(b) }
    }
}

/// Numbered horizontal segments, which can say which of them a vertical one meets.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Row, SegmentTree};
///
/// let mut tree = SegmentTree::new([Row::new([0, 4], 1), Row::new([5, 9], 2)]);
/// tree.insert(Row::new([2, 6], 8), 7, &mut NoTrace);
/// assert_eq!(tree.stab(4, 0..=5, &mut NoTrace), [0]);
/// assert_eq!(tree.stab(6, 3..=8, &mut NoTrace), [7]);
/// ```
#[derive(Clone, Debug)]
pub struct SegmentTree {
    tree: Tree<Key, BTreeSet<Item>>,
}

type Item = (Row, usize);
type Stretch = Node<Key, BTreeSet<Item>>;

/// Every end has a leaf of its own, though others share its x.
type Key = (i32, Kind, Option<Item>);

/// At one x a query comes after all starts and before all ends, so touching counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Start,
    Query,
    End,
}

/// With it, a new leaf is always split from the one before, and so lies under the same intervals.
const BEFORE_ALL: Key = (i32::MIN, Kind::Start, None);

struct Intervals;

impl SegmentTree {
    /// Each row is numbered by its index. O(n log² n).
    pub fn new(rows: impl IntoIterator<Item = Row>) -> Self {
        let items: Vec<Item> = rows.into_iter().zip(0..).collect();
        let mut keys: Vec<Key> =
            items.iter().flat_map(|&it| ends(it)).chain([BEFORE_ALL]).collect();
        keys.sort_unstable();
        let mut tree = Self { tree: Tree::new(&keys, &Intervals) };
        for item in items {
            store(tree.root(), NodeName::ROOT, item, &mut NoTrace);
        }
        tree
    }

    /// How many rows it has.
    pub fn len(&self) -> usize {
        self.tree.len() / 2
    }

    /// Whether it has none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Adds a row. `false` if it is there already, with the same number.
    pub fn insert(&mut self, row: Row, number: usize, trace: &mut impl Trace) -> bool {
        let is_new = self.change_ends((row, number), Change::Insert);
        if is_new {
            store(self.root(), NodeName::ROOT, (row, number), trace);
        }
        is_new
    }

    /// Takes a row away. `false` if it is not there with this number.
    pub fn remove(&mut self, row: Row, number: usize, trace: &mut impl Trace) -> bool {
        if self.tree.contains(ends((row, number))[0]) {
            discard(self.root(), NodeName::ROOT, (row, number), trace);
        }
        self.change_ends((row, number), Change::Remove)
    }

    /// The rows that meet the vertical segment at `x`, in no particular order.
    pub fn stab(&self, x: i32, heights: RangeInclusive<i32>, trace: &mut impl Trace) -> Vec<usize> {
        let lowest = (Row { y: *heights.start(), left: i32::MIN, right: i32::MIN }, 0);
        let mut found = Vec::new();
        for (node, name) in self.tree.path_to((x, Kind::Query, None)) {
            trace.record(TreeStep::Enter(name).into());
            for &(_, number) in node.load.range(lowest..).take_while(|it| it.0.y <= *heights.end())
            {
                trace.record(TreeStep::Accept(number).into());
                found.push(number);
            }
        }
        found
    }

    pub(crate) fn traced_nodes(&self) -> Vec<TracedNode> {
        self.tree.traced_nodes(|key| key.0, |node| node.load.iter().map(|item| item.1).collect())
    }

    fn root(&mut self) -> &mut Stretch {
        self.tree.root.as_mut().expect("the first leaf stays")
    }

    fn change_ends(&mut self, item: Item, change: Change) -> bool {
        ends(item).into_iter().all(|end| self.tree.change(end, change, &Intervals, &mut NoTrace))
    }
}

impl Default for SegmentTree {
    fn default() -> Self {
        Self::new([])
    }
}

/// It covers the leaves from the first of these up to, but without, the second.
fn ends(item: Item) -> [Key; 2] {
    [(item.0.left, Kind::Start, Some(item)), (item.0.right, Kind::End, Some(item))]
}

fn store(node: &mut Stretch, name: NodeName, item: Item, trace: &mut impl Trace) {
    let [start, end] = ends(item);
    if start <= node.least && node.greatest < end {
        trace.record(TreeStep::Take(name).into());
        node.load.insert(item);
    } else if start <= node.greatest && node.least < end {
        trace.record(TreeStep::Enter(name).into());
        for (side, child) in node.children_mut().iter_mut().enumerate() {
            store(child, name.child(side), item, trace);
        }
    }
}

/// Leaves may have gone since it was stored, so it may lie deeper than `store` would put it now.
fn discard(node: &mut Stretch, name: NodeName, item: Item, trace: &mut impl Trace) {
    let [start, end] = ends(item);
    if node.load.remove(&item) {
        trace.record(TreeStep::Take(name).into());
    } else if start <= node.greatest && node.least < end {
        trace.record(TreeStep::Enter(name).into());
        for (side, child) in node.children_mut().iter_mut().enumerate() {
            discard(child, name.child(side), item, trace);
        }
    }
}

impl Augmentation<Key, BTreeSet<Item>> for Intervals {
    /// What covered all of the old subtree stays at its top. It may be far more than the rest.
    fn refill(&self, new: &mut Stretch, old: Option<Stretch>) {
        let Some(mut old) = old else { return };
        new.load = std::mem::take(&mut old.load);
        let rest: BTreeSet<Item> = old.descendants().flat_map(|it| &it.0.load).copied().collect();
        rest.into_iter().for_each(|item| store(new, NodeName::ROOT, item, &mut NoTrace));
    }
}
