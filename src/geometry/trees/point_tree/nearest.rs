//! The nearest points, by a search that goes to the nearer child first and skips what is too far away.

use std::collections::BinaryHeap;

use super::PointTree;
use super::tree::verdict;
use crate::geometry::trees::splitting::Item;
use crate::geometry::{NodeName, TreeStep};
use crate::geometry::{Point, Trace};

/// Where nobody watches, so few points are measured one by one.
const FEW: usize = 16;

impl PointTree {
    /// The `k` nearest points, the nearest first. Of equally near ones the earlier come first.
    pub fn nearest(&self, centre: Point, k: usize, trace: &mut impl Trace) -> Vec<usize> {
        let mut best = Nearest { centre, k, found: BinaryHeap::new(), worst: i64::MAX };
        if k > 0 && !self.nodes.is_empty() {
            self.approach(0, self.squared_gap(0, centre), &mut best, trace);
        }
        best.found.into_sorted_vec().into_iter().map(|(_, number)| number).collect()
    }

    /// Offers the points of a node that lies so far away, those of its nearer children first.
    fn approach<T: Trace>(
        &self,
        index: usize,
        gap: Option<i64>,
        best: &mut Nearest,
        trace: &mut T,
    ) {
        let (node, name) = (&self.nodes[index], NodeName(index as u64));
        if gap.is_none_or(|gap| gap > best.worst) {
            return trace.record(TreeStep::Skip(name).into());
        }
        trace.record(TreeStep::Enter(name).into());
        if node.children.is_empty() || (!T::LISTENS && node.items.len() <= FEW) {
            for &item in &self.items[node.items()] {
                trace.record(verdict(item.1, best.offer(item)).into());
            }
            return;
        }
        let mut children = [(None, 0); 4];
        let children = &mut children[..node.children.len()];
        for (slot, child) in children.iter_mut().zip(node.children()) {
            *slot = (self.squared_gap(child, best.centre), child);
        }
        children.sort_unstable_by_key(|child| child.0.unwrap_or(i64::MAX));
        children.iter().for_each(|&(gap, child)| self.approach(child, gap, best, trace));
    }
}

/// The `k` best points so far.
struct Nearest {
    centre: Point,
    k: usize,
    /// The square of each one's distance, and its index in the input.
    found: BinaryHeap<(i64, usize)>,
    /// A greater square has no chance.
    worst: i64,
}

impl Nearest {
    /// Says whether it is among them now.
    #[inline]
    fn offer(&mut self, (point, number): Item) -> bool {
        let entry = (point.squared_distance(self.centre), number);
        if entry.0 > self.worst {
            return false;
        }
        if self.found.len() < self.k {
            self.found.push(entry);
        } else {
            let Some(mut last) = self.found.peek_mut().filter(|last| entry < **last) else {
                return false;
            };
            *last = entry;
        }
        if let Some(last) = self.found.peek().filter(|_| self.found.len() == self.k) {
            self.worst = last.0;
        }
        true
    }
}
