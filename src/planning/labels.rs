//! What the search for a shortest path knows of each node.

use super::visibility_graph::Node;
use crate::geometry::Point;

/// How the search has come to a position.
#[derive(Clone, Copy)]
pub(super) struct Path {
    /// From the start, in ticks.
    pub length: f64,
    /// Where its last stretch begins, and the node there unless that is the start.
    pub from: Point,
    pub last: Option<Node>,
}

impl Path {
    pub const NONE: Self = Self { length: f64::INFINITY, from: Point::ORIGIN, last: None };

    pub fn or_if_better(self, other: Self) -> Self {
        if (other.length, other.from) < (self.length, self.from) { other } else { self }
    }
}

/// What a search knows of a node.
#[derive(Clone, Copy)]
pub(super) struct Label {
    pub way: Path,
    pub is_settled: bool,
    /// The goal lies on one of its tangents.
    pub sees_goal: bool,
}

impl Label {
    const BLANK: Self = Self { way: Path::NONE, is_settled: false, sees_goal: false };

    fn is_blank(self) -> bool {
        self.way.length == f64::INFINITY && !self.sees_goal
    }
}

#[derive(Default)]
pub(super) struct Labels {
    labels: Vec<Label>,
    pub edited: Vec<Node>,
}

impl Labels {
    pub fn reset(&mut self, node_count: usize) {
        self.edited.drain(..).for_each(|node| self.labels[node.index()] = Label::BLANK);
        self.labels.resize(node_count.max(self.labels.len()), Label::BLANK);
    }

    pub fn get(&self, node: Node) -> Label {
        self.labels[node.index()]
    }

    pub fn edit(&mut self, node: Node) -> &mut Label {
        if self.get(node).is_blank() {
            self.edited.push(node);
        }
        &mut self.labels[node.index()]
    }
}
