//! The sweep over edges that meet only at their ends. O(n log n).
//!
//! It stops at each vertex and says which edges end there, which start, and which passes below.
//! Booleans and triangulation both keep what they know about a gap with the edge below that gap.

use std::cmp::Ordering;
use std::ops::Range;

use super::line::{Slot, SweepLine};
use crate::geometry::ordering::sort_in_parallel;
use crate::geometry::{Point, Segment, checkpoint};

/// What the sweep line finds at a vertex. Edges are named by their indices in the input.
pub(crate) struct VertexEvent<'a> {
    pub(crate) point: Point,
    /// The nearest edge that passes below the vertex.
    pub(crate) below: Option<usize>,
    /// From bottom to top.
    pub(crate) ending: &'a [usize],
    /// From bottom to top.
    pub(crate) starting: Range<usize>,
}

/// Orders rightward edges by where they start, and those that start together from bottom to top.
pub(crate) fn cmp_leaving(a: Segment, b: Segment) -> Ordering {
    a.from.sort_key().cmp(&b.from.sort_key()).then_with(|| b.side_of(a.to))
}

/// Sorts by [`cmp_leaving`].
pub(crate) fn sort_for_sweep<T: Send>(items: &mut [T], edge: impl Fn(&T) -> Segment + Sync) {
    sort_in_parallel(items, |item| edge(item).from.sort_key());
    for fan in items.chunk_by_mut(|a, b| edge(a).from == edge(b).from) {
        fan.sort_unstable_by(|a, b| edge(b).side_of(edge(a).to));
    }
}

/// The edges must point rightward and be sorted by [`cmp_leaving`].
pub(crate) fn sweep_plane_graph(edges: &[Segment], mut visit: impl FnMut(VertexEvent)) {
    let mut arrivals: Vec<(Point, u32)> = edges.iter().map(|edge| edge.to).zip(0..).collect();
    sort_in_parallel(&mut arrivals, |(point, _)| point.sort_key());
    let mut arrivals = arrivals.chunk_by(|a, b| a.0 == b.0).peekable();

    let mut line = SweepLine::<(Segment, usize)>::new();
    let mut slots: Vec<Slot> = Vec::with_capacity(edges.len());
    let mut ending = Vec::new();
    while let Some(next_end) = arrivals.peek().map(|arriving| arriving[0].0) {
        checkpoint();
        let first = slots.len();
        let point = edges
            .get(first)
            .map_or(next_end, |edge| std::cmp::min_by_key(edge.from, next_end, |it| it.sort_key()));
        let count = edges[first..].iter().take_while(|edge| edge.from == point).count();

        ending.clear();
        let arriving = arrivals.next_if(|_| next_end == point).unwrap_or_default();
        ending.extend(arriving.iter().map(|&(_, edge)| edge as usize));
        ending.sort_unstable_by(|&a, &b| edges[b].side_of(edges[a].from));
        let below = match ending.first() {
            Some(&lowest) => line.below(slots[lowest]),
            None => line.highest(|(edge, _)| edge.side_of(point).is_gt()),
        };
        let starting = first..first + count;
        let edge_below = below.map(|slot| line[slot].1);
        visit(VertexEvent {
            point,
            below: edge_below,
            ending: &ending,
            starting: starting.clone(),
        });

        // Most vertices hand one edge's slot to the next, which leaves the tree as it is.
        let mut vacated = ending.iter();
        let mut top = below;
        for edge in starting {
            let slot = match vacated.next() {
                Some(&ended) => slots[ended],
                None => line.insert_above(top, (edges[edge], edge)),
            };
            line[slot] = (edges[edge], edge);
            slots.push(slot);
            top = Some(slot);
        }
        vacated.for_each(|&ended| line.remove(slots[ended]));
    }
}
