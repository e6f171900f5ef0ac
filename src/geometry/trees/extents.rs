//! Boxes, found by a priority search tree.
//!
//! A box reaches into a range of x if it starts before the range's end, and ends after its start. With
//! the start as x and the end as y, that is a query with no top.

use super::PrioritySearchTree;
use crate::geometry::{NoTrace, Point, Rect};

#[derive(Clone, Debug, Default)]
pub(crate) struct Extents {
    boxes: Vec<Rect>,
    tree: PrioritySearchTree,
}

impl Extents {
    pub fn new(boxes: Vec<Rect>) -> Self {
        Self {
            tree: PrioritySearchTree::new(
                boxes.iter().map(|it| Point { x: it.min.x, y: it.max.x }),
            ),
            boxes,
        }
    }

    /// The indices of those that meet a range, in rising order.
    pub fn meeting(&self, range: Rect) -> Vec<usize> {
        let mut found = self.tree.above(i32::MIN..=range.max.x, range.min.x, &mut NoTrace);
        found.retain(|&index| self.boxes[index].meets(range));
        found.sort_unstable();
        found
    }
}
