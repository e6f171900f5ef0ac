//! The convolution of two outlines (Guibas, Ramshaw and Stolfi 1983): each edge of either, moved by
//! each corner of the other that turns through the edge's direction.
//!
//! It winds round a point once for each piece in which the two shapes overlap when they are that far
//! apart, less one for each hole in such a piece. With no hole that a piece could hold, it therefore
//! winds positively round just the Minkowski sum. O(m²) to prepare, then O(n log m + k) for k edges.

use std::cmp::Ordering;

use crate::geometry::predicates::cmp_direction;
use crate::geometry::{Point, Rect, Segment, Step, Trace, Vector, check_size, ring};

/// The cones along so many edges of a ring make one shape.
const CHAIN: usize = 6;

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

    /// For a kernel that is star-shaped about the origin: hands out small shapes that cover the sum.
    ///
    /// Grown from its origin, the kernel first meets a solid where both are convex. So the sum is the
    /// solid, and the cones from its border to the edges of the reduced convolution (Behar and Lien 2011).
    pub(super) fn cones(
        &self,
        solid: &[&[Point]],
        trace: &mut impl Trace,
        mut add: impl FnMut(Vec<Segment>),
    ) {
        add(solid.iter().copied().flat_map(ring::edges).collect());
        for ring in solid {
            let bends = Vec::from_iter(ring::bends(ring));
            bends.chunks(CHAIN).for_each(|chain| add(self.cones_along(chain, trace)));
        }
    }

    fn cones_along(&self, chain: &[(Segment, Segment)], trace: &mut impl Trace) -> Vec<Segment> {
        let mut edges = Vec::new();
        // The sides of cones, each as its vertex and its direction, and whether it leads outward.
        let mut sides: Vec<(Point, Point, i32)> = Vec::new();
        let mut add = |base: Segment, [first, last]: [Point; 2]| {
            let far = Segment::new(base.from + first.to_vector(), base.to + last.to_vector());
            trace.record(Step::SumEdge(far));
            edges.extend([far, base.reversed()]);
            sides.extend([(base.from, first, 1), (base.to, last, -1)]);
        };
        for &(arriving, leaving) in chain {
            let [from, to] = [arriving, leaving].map(|edge| self.slot_of(edge.direction()));
            if turn_between(arriving, leaving).is_gt() {
                for edge in self.passed(from, to, Ordering::Greater).map(|it| self.edges[it]) {
                    add(Segment::new(leaving.from, leaving.from), [edge.from, edge.to]);
                }
            }
            let convex = self.corners[to].iter().filter(|(_, turn)| turn.is_gt());
            convex.for_each(|&(corner, _)| add(leaving, [corner; 2]));
        }
        edges.retain(|edge| edge.from != edge.to);
        // Most cones share a side with the next.
        sides.sort_unstable();
        for same in sides.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            let outward = Segment::new(same[0].0, same[0].0 + same[0].1.to_vector());
            let count: i32 = same.iter().map(|side| side.2).sum();
            let side = if count > 0 { outward } else { outward.reversed() };
            edges.extend(std::iter::repeat_n(side, count.unsigned_abs() as usize));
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
