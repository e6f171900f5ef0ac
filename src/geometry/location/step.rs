//! What the point locators report.

use std::cmp::Ordering;

use crate::geometry::{Point, Segment};

/// A step of a point locator.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum LocationStep {
    /// A slab is listed, from this corner to the next.
    Slab(Point),
    /// An edge joins a trapezoidal map.
    Insert(Segment),
    /// The search graph has grown too deep, so the edges are shuffled and inserted again.
    StartOver,
    /// A corner is taken out of a triangulation, and its hole is filled anew.
    Remove(Point),
    /// A level of the hierarchy is complete.
    Level,
    /// The query is compared with a corner.
    #[non_exhaustive]
    Corner {
        /// The node of the search graph, or the corner's index among the slabs.
        node: usize,
        /// The corner.
        corner: Point,
        /// `Less` if the query comes before it.
        side: Ordering,
    },
    /// The query is compared with an edge.
    #[non_exhaustive]
    Edge {
        /// The node of the search graph, or the edge's index in its slab.
        node: usize,
        /// The edge, from left to right.
        edge: Segment,
        /// `Less` if the query lies below it.
        side: Ordering,
    },
    /// The search ends in the trapezoid of this node.
    Trapezoid(usize),
    /// The query is tested against a triangle of the hierarchy.
    #[non_exhaustive]
    Triangle {
        /// Its node.
        node: usize,
        /// Whether it holds the query.
        holds: bool,
    },
}
