//! What a sweep line crosses, from bottom to top: a treap (Seidel and Aragon 1996) whose nodes
//! also link to their neighbours.
//!
//! A search takes O(log n) expected time. Stepping, and inserting or removing at a known slot,
//! take O(1) and compare nothing, which is why `BTreeSet` will not do.

use std::num::NonZeroU32;
use std::ops::{Index, IndexMut};

/// The handle of an item on the line, valid until the item is removed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slot(NonZeroU32);

impl Slot {
    fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

const BELOW: usize = 0;
const ABOVE: usize = 1;

struct Node<T> {
    item: T,
    priority: u32,
    parent: Option<Slot>,
    children: [Option<Slot>; 2],
    neighbours: [Option<Slot>; 2],
}

pub(crate) struct SweepLine<T> {
    nodes: Vec<Node<T>>,
    vacant: Vec<Slot>,
    root: Option<Slot>,
    lowest: Option<Slot>,
    priorities: fastrand::Rng,
}

impl<T> SweepLine<T> {
    pub(crate) fn new() -> Self {
        let priorities = fastrand::Rng::with_seed(0);
        Self { nodes: Vec::new(), vacant: Vec::new(), root: None, lowest: None, priorities }
    }

    /// The highest item that passes a test which holds from the bottom up to some item.
    pub(crate) fn highest(&self, is_below: impl Fn(&T) -> bool) -> Option<Slot> {
        let (mut found, mut next) = (None, self.root);
        while let Some(slot) = next {
            let node = self.node(slot);
            let passes = is_below(&node.item);
            found = if passes { Some(slot) } else { found };
            next = node.children[usize::from(passes)];
        }
        found
    }

    pub(crate) fn below(&self, slot: Slot) -> Option<Slot> {
        self.node(slot).neighbours[BELOW]
    }

    /// The next item up. `None` stands for the position below all items, here and in `insert_above`.
    pub(crate) fn above(&self, slot: Option<Slot>) -> Option<Slot> {
        slot.map_or(self.lowest, |slot| self.node(slot).neighbours[ABOVE])
    }

    pub(crate) fn insert_above(&mut self, below: Option<Slot>, item: T) -> Slot {
        let above = self.above(below);
        let slot = self.allocate(item);
        self.make_neighbours(below, Some(slot));
        self.make_neighbours(Some(slot), above);
        // Of two neighbours, one has no child on the side of the other.
        match below.filter(|&below| self.node(below).children[ABOVE].is_none()) {
            Some(_) => self.attach(below, ABOVE, Some(slot)),
            None => self.attach(above, BELOW, Some(slot)),
        }
        while let Some(parent) = self.node(slot).parent
            && self.node(parent).priority < self.node(slot).priority
        {
            self.rotate_up(slot, parent);
        }
        slot
    }

    pub(crate) fn remove(&mut self, slot: Slot) {
        while let [Some(low), Some(high)] = self.node(slot).children {
            let heir = if self.node(low).priority > self.node(high).priority { low } else { high };
            self.rotate_up(heir, slot);
        }
        let Node { parent, children: [low, high], neighbours: [below, above], .. } =
            *self.node(slot);
        self.attach(parent, self.side_in_parent(slot), low.or(high));
        self.make_neighbours(below, above);
        self.vacant.push(slot);
    }

    fn allocate(&mut self, item: T) -> Slot {
        let priority = self.priorities.u32(..);
        let node =
            Node { item, priority, parent: None, children: [None; 2], neighbours: [None; 2] };
        if let Some(slot) = self.vacant.pop() {
            *self.node_mut(slot) = node;
            return slot;
        }
        let slot = Slot(NonZeroU32::MIN.saturating_add(self.nodes.len() as u32));
        self.nodes.push(node);
        slot
    }

    fn rotate_up(&mut self, child: Slot, parent: Slot) {
        let side = self.side_in_parent(child);
        self.attach(self.node(parent).parent, self.side_in_parent(parent), Some(child));
        self.attach(Some(parent), side, self.node(child).children[1 - side]);
        self.attach(Some(child), 1 - side, Some(parent));
    }

    fn side_in_parent(&self, slot: Slot) -> usize {
        let parent = self.node(slot).parent;
        usize::from(parent.is_some_and(|parent| self.node(parent).children[ABOVE] == Some(slot)))
    }

    fn attach(&mut self, parent: Option<Slot>, side: usize, child: Option<Slot>) {
        match parent {
            Some(parent) => self.node_mut(parent).children[side] = child,
            None => self.root = child,
        }
        if let Some(child) = child {
            self.node_mut(child).parent = parent;
        }
    }

    fn make_neighbours(&mut self, below: Option<Slot>, above: Option<Slot>) {
        match below {
            Some(below) => self.node_mut(below).neighbours[ABOVE] = above,
            None => self.lowest = above,
        }
        if let Some(above) = above {
            self.node_mut(above).neighbours[BELOW] = below;
        }
    }

    fn node(&self, slot: Slot) -> &Node<T> {
        &self.nodes[slot.index()]
    }

    fn node_mut(&mut self, slot: Slot) -> &mut Node<T> {
        &mut self.nodes[slot.index()]
    }
}

impl<T> Index<Slot> for SweepLine<T> {
    type Output = T;

    fn index(&self, slot: Slot) -> &T {
        &self.node(slot).item
    }
}

impl<T> IndexMut<Slot> for SweepLine<T> {
    fn index_mut(&mut self, slot: Slot) -> &mut T {
        &mut self.node_mut(slot).item
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::iter::successors;

    use super::*;

    #[test]
    fn it_holds_the_order_of_a_sorted_list_under_random_edits() {
        let mut random = fastrand::Rng::with_seed(1);
        let (mut line, mut list) = (SweepLine::new(), Vec::new());
        for _ in 0..3000 {
            let value = random.u32(..100);
            let found = line.highest(|&item| item <= value);
            match list.binary_search(&value) {
                Ok(index) => {
                    list.remove(index);
                    line.remove(found.unwrap());
                }
                Err(index) => {
                    list.insert(index, value);
                    line.insert_above(found, value);
                }
            }
            let upwards = successors(line.above(None), |&slot| line.above(Some(slot)));
            assert!(upwards.map(|slot| &line[slot]).eq(&list));
            let downwards = successors(line.highest(|_| true), |&slot| line.below(slot));
            assert!(downwards.map(|slot| &line[slot]).eq(list.iter().rev()));
        }
    }

    #[test]
    fn a_search_stays_short_after_sorted_inserts() {
        let mut line = SweepLine::new();
        (0..10_000).fold(None, |below, value| Some(line.insert_above(below, value)));
        for value in 0..10_000 {
            let tests = Cell::new(0);
            line.highest(|&item| {
                tests.set(tests.get() + 1);
                item <= value
            });
            assert!(tests.get() < 50);
        }
    }
}
