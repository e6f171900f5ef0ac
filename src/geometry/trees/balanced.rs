//! The skeleton of the dynamic trees: keys in the leaves, and a load on every node.
//!
//! Rotations would upset the loads. So a subtree that grows lopsided is built anew instead (Overmars 1983).
//! One of size m needs Ω(m) changes to get there, and they pay for it.

use super::{NodeName, TreeStep};
use crate::geometry::Trace;

/// No child has more of its parent's leaves. So 64 bits name any node that memory can hold.
const HEAVIEST_PERCENT: usize = 70;

#[derive(Clone, Debug)]
pub(super) struct Tree<K, L> {
    pub root: Option<Node<K, L>>,
}

#[derive(Clone, Debug)]
pub(super) struct Node<K, L> {
    pub least: K,
    pub greatest: K,
    leaves: usize,
    pub load: L,
    children: Option<Box<[Self; 2]>>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Change {
    Insert,
    Remove,
}

/// How one kind of tree keeps its loads right.
pub(super) trait Augmentation<K, L> {
    /// Fills the loads of a new subtree, which takes the place of an old one.
    fn refill(&self, new: &mut Node<K, L>, old: Option<Node<K, L>>);

    /// A key has come or gone below a node that stays.
    fn pass(&self, _load: &mut L, _key: K, _change: Change) {}
}

/// A node, as a picture of its tree needs it.
pub(crate) struct TracedNode {
    pub name: NodeName,
    /// The least and the greatest coordinate of its leaves.
    pub span: [i32; 2],
    /// The numbers of the items that it holds.
    pub items: Vec<usize>,
}

impl<K, L> Default for Tree<K, L> {
    fn default() -> Self {
        Self { root: None }
    }
}

impl<K: Ord + Copy, L: Default> Tree<K, L> {
    /// The keys must be in order.
    pub fn new(keys: &[K], upkeep: &impl Augmentation<K, L>) -> Self {
        let mut root = (!keys.is_empty()).then(|| Node::balanced(keys));
        root.iter_mut().for_each(|root| upkeep.refill(root, None));
        Self { root }
    }

    pub fn len(&self) -> usize {
        self.root.as_ref().map_or(0, |root| root.leaves)
    }

    pub fn contains(&self, key: K) -> bool {
        self.path_to(key).last().is_some_and(|(leaf, _)| leaf.least == key)
    }

    /// From the root to the leaf of the greatest key that is not greater, or else to the first.
    pub fn path_to(&self, key: K) -> impl Iterator<Item = (&Node<K, L>, NodeName)> {
        let root = self.root.as_ref().map(|root| (root, NodeName::ROOT));
        std::iter::successors(root, move |&(node, name)| {
            let side = node.side_for(key);
            Some((node.children().get(side)?, name.child(side)))
        })
    }

    /// Says whether there was anything to do.
    pub fn change(
        &mut self,
        key: K,
        change: Change,
        upkeep: &impl Augmentation<K, L>,
        trace: &mut impl Trace,
    ) -> bool {
        if self.contains(key) == (change == Change::Insert) {
            return false;
        }
        match &mut self.root {
            None => *self = Self::new(&[key], upkeep),
            Some(root) if root.leaves == 1 && change == Change::Remove => self.root = None,
            Some(root) => root.change(NodeName::ROOT, key, change, upkeep, trace),
        }
        true
    }

    /// Parents come before their children.
    pub fn traced_nodes(
        &self,
        coordinate: impl Fn(K) -> i32,
        items: impl Fn(&Node<K, L>) -> Vec<usize>,
    ) -> Vec<TracedNode> {
        let traced = |(node, name): (&Node<K, L>, NodeName)| TracedNode {
            name,
            span: [node.least, node.greatest].map(&coordinate),
            items: items(node),
        };
        self.root.iter().flat_map(Node::descendants).map(traced).collect()
    }
}

impl<K: Ord + Copy, L: Default> Node<K, L> {
    /// Two, or none.
    pub fn children(&self) -> &[Self] {
        self.children.as_deref().map_or(&[], |both| both)
    }

    pub fn children_mut(&mut self) -> &mut [Self] {
        self.children.as_deref_mut().map_or(&mut [], |both| both)
    }

    /// The child below which a key belongs.
    pub fn side_for(&self, key: K) -> usize {
        usize::from(self.children().last().is_some_and(|right| right.least <= key))
    }

    /// Itself first, and then from left to right. They are named as if it were the root.
    pub fn descendants(&self) -> impl Iterator<Item = (&Self, NodeName)> {
        let mut waiting = vec![(self, NodeName::ROOT)];
        std::iter::from_fn(move || {
            let (node, name) = waiting.pop()?;
            let children = node.children().iter().enumerate().rev();
            waiting.extend(children.map(|(side, child)| (child, name.child(side))));
            Some((node, name))
        })
    }

    /// In order.
    pub fn keys(&self) -> impl Iterator<Item = K> {
        self.descendants().filter(|(node, _)| node.leaves == 1).map(|(leaf, _)| leaf.least)
    }

    fn balanced(keys: &[K]) -> Self {
        let (left, right) = keys.split_at(keys.len() / 2);
        let children = (keys.len() > 1).then(|| Box::new([left, right].map(Self::balanced)));
        let (least, greatest) = (keys[0], keys[keys.len() - 1]);
        Self { least, greatest, leaves: keys.len(), load: L::default(), children }
    }

    fn change(
        &mut self,
        name: NodeName,
        key: K,
        change: Change,
        upkeep: &impl Augmentation<K, L>,
        trace: &mut impl Trace,
    ) {
        trace.record(TreeStep::Enter(name).into());
        let side = self.side_for(key);
        if !self.stays_balanced(side, change) {
            trace.record(TreeStep::Rebuild(name).into());
            return self.rebuild(key, change, upkeep);
        }
        self.children_mut()[side].change(name.child(side), key, change, upkeep, trace);
        if let Some([left, right]) = self.children.as_deref() {
            (self.least, self.greatest) = (left.least, right.greatest);
            self.leaves = left.leaves + right.leaves;
        }
        upkeep.pass(&mut self.load, key, change);
    }

    /// A leaf does not, nor does a node that would lose a whole child.
    fn stays_balanced(&self, side: usize, change: Change) -> bool {
        let Some(children) = &self.children else { return false };
        let (changed, other) = (children[side].leaves, children[1 - side].leaves);
        let changed = if change == Change::Insert { changed + 1 } else { changed - 1 };
        100 * changed.max(other) <= HEAVIEST_PERCENT * (changed + other)
    }

    fn rebuild(&mut self, key: K, change: Change, upkeep: &impl Augmentation<K, L>) {
        let mut keys: Vec<K> = self.keys().filter(|&other| other != key).collect();
        if change == Change::Insert {
            keys.insert(keys.partition_point(|&other| other < key), key);
        }
        let old = std::mem::replace(self, Self::balanced(&keys));
        upkeep.refill(self, Some(old));
    }
}
