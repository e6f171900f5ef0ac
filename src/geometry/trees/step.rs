//! What the search trees report.

use crate::geometry::Segment;

/// Tells the nodes of one tree apart, until the tree changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodeName(pub(crate) u64);

impl NodeName {
    /// In a binary tree, the bits after the first spell the way down.
    pub(crate) const ROOT: Self = Self(1);

    pub(crate) fn child(self, side: usize) -> Self {
        Self(self.0 << 1 | side as u64)
    }

    /// Whether it is that node, or lies below it.
    pub(crate) fn is_within(self, top: Self) -> bool {
        self.0.ilog2().checked_sub(top.0.ilog2()).is_some_and(|depth| self.0 >> depth == top.0)
    }
}

/// A step of a search tree.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TreeStep {
    /// A node's points are shared out among its children.
    Cut(NodeName),
    /// A search, an insert or a removal comes to a node.
    Enter(NodeName),
    /// Nothing at or below a node can be wanted.
    Skip(NodeName),
    /// A node lies wholly within the range, so the search or the interval need go no deeper.
    Take(NodeName),
    /// The item with this number is wanted, or is among the nearest so far.
    Accept(usize),
    /// The item with this number is looked at, and is not wanted.
    Reject(usize),
    /// What lies below a node is built anew, in perfect balance.
    Rebuild(NodeName),
    /// The sweep reaches the left or the right side of a rectangle.
    #[non_exhaustive]
    Side {
        /// From bottom to top.
        side: Segment,
        /// Whether it is the left one.
        opens: bool,
    },
    /// So much of the sweep line is covered from here on, in ticks.
    Covered(i64),
}
