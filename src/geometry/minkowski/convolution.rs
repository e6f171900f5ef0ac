//! The convolution of two outlines (Guibas, Ramshaw and Stolfi 1983): each edge of either, moved by
//! each corner of the other that turns through the edge's direction.
//!
//! It winds round a point once for each piece in which the two shapes overlap when they are that far
//! apart, less one for each hole in such a piece. With no hole that a piece could hold, it therefore
//! winds positively round just the Minkowski sum. O(m²) to prepare, then O(n log m + k) for k edges.

use std::cmp::Ordering;

use crate::geometry::predicates::cmp_direction;
use crate::geometry::{Point, Rect, Segment, Step, Trace, Vector, check_size, ring};

/// A ring with no hole, ready to be convolved with others.
pub(super) struct Kernel {
    /// Sorted by direction. Slot i holds the directions after edge i − 1, up to that of edge i.
    edges: Vec<Segment>,
    /// For each slot, the corners that turn through it, and which way they turn.
    corners: Vec<Vec<(Point, Ordering)>>,
    size: Vector,
}

impl Kernel {
    pub(super) fn new(outline: &[Point], bounds: Rect) -> Self {
        let mut edges: Vec<Segment> = ring::edges(outline).collect();
        edges.sort_by(|a, b| cmp_direction(a.direction(), b.direction()));
        let corners = vec![Vec::new(); edges.len()];
        let mut kernel = Self { edges, corners, size: bounds.max - bounds.min };
        for (arriving, leaving) in ring::bends(outline) {
            let turn = turn_between(arriving, leaving);
            let [from, to] = [arriving, leaving].map(|edge| kernel.slot_after(edge.direction()));
            for slot in kernel.passed(from, to, turn) {
                kernel.corners[slot].push((leaving.from, turn));
            }
        }
        kernel
    }

    /// The edges of the convolution with rings that have their solid to the left.
    pub(super) fn convolve(&self, solid: &[&[Point]], trace: &mut impl Trace) -> Vec<Segment> {
        let mut edges = Vec::new();
        let mut add = |edge: Segment, offset: Point, turn: Ordering| {
            check_size(edges.len());
            let moved = Segment::new(edge.from + offset.to_vector(), edge.to + offset.to_vector());
            trace.record(Step::SumEdge(moved));
            edges.push(if turn.is_gt() { moved } else { moved.reversed() });
        };
        let rings = solid.iter().filter(|ring| !self.may_cover_hole(ring));
        for (arriving, leaving) in rings.flat_map(|ring| ring::bends(ring)) {
            let turn = turn_between(arriving, leaving);
            let [from, to] = [arriving, leaving].map(|edge| self.slot_of(edge.direction()));
            self.passed(from, to, turn).for_each(|edge| add(self.edges[edge], leaving.from, turn));
            self.corners[to].iter().for_each(|&(corner, turn)| add(leaving, corner, turn));
        }
        edges
    }

    /// Such a hole is too small to hold the kernel, so the sum covers it and it may be left out.
    fn may_cover_hole(&self, ring: &[Point]) -> bool {
        let size = Rect::around(ring.iter().copied()).map(|bounds| bounds.max - bounds.min);
        size.is_some_and(|size| size.x <= self.size.x && size.y <= self.size.y)
            && ring::double_area(ring) < 0
    }

    fn slot_of(&self, direction: Vector) -> usize {
        self.edges.partition_point(|edge| cmp_direction(edge.direction(), direction).is_lt())
            % self.edges.len()
    }

    fn slot_after(&self, direction: Vector) -> usize {
        self.edges.partition_point(|edge| cmp_direction(edge.direction(), direction).is_le())
            % self.edges.len()
    }

    /// The slots from the right side of a turn up to, but without, that of its left side.
    fn passed(
        &self,
        from: usize,
        to: usize,
        turn: Ordering,
    ) -> impl Iterator<Item = usize> + use<> {
        let (first, end) = if turn.is_gt() { (from, to) } else { (to, from) };
        let slots = self.edges.len();
        (first..end + if end < first { slots } else { 0 }).map(move |slot| slot % slots)
    }
}

/// Turning back on itself, as at the end of a wall, a ring turns left.
fn turn_between(arriving: Segment, leaving: Segment) -> Ordering {
    arriving.side_of(leaving.to).then(Ordering::Greater)
}
