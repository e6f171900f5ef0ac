//! The queue of a best-first search.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::geometry::checkpoint;

/// Gives back the item with the least cost, and of equal ones the least, so that runs repeat.
#[derive(Debug)]
pub(super) struct Frontier<T>(BinaryHeap<Reverse<(u64, T)>>);

impl<T: Ord> Frontier<T> {
    pub(super) fn new() -> Self {
        Self(BinaryHeap::new())
    }

    /// The cost must not be negative: only then do its bits sort as it does.
    pub(super) fn push(&mut self, cost: f64, item: T) {
        self.0.push(Reverse((cost.to_bits(), item)));
    }

    pub(super) fn pop(&mut self) -> Option<T> {
        self.pop_with_cost().map(|(_, item)| item)
    }

    /// Every search passes here, so this is where one is cancelled.
    pub(super) fn pop_with_cost(&mut self) -> Option<(f64, T)> {
        checkpoint();
        self.0.pop().map(|Reverse((cost, item))| (f64::from_bits(cost), item))
    }
}
