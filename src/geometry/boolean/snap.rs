//! Snap rounding (Greene and Yao 1986, Hobby 1999).
//!
//! A pixel is the square of points that round to one grid point. It is hot if an edge ends in it or
//! two edges cross in it. Bending every edge through the centre of each hot pixel that it meets
//! leaves fragments that either coincide or meet only at their ends.

use super::edge::Edge;
use super::fragment::Subsegment;
use super::hot_pixels::find_cuts;
use crate::geometry::ordering::sort_in_parallel;
use crate::geometry::sweep::sort_for_sweep;
use crate::geometry::{Segment, Step, Trace, check_size};

/// The fragments in the order of the sweep, so those that coincide are neighbours.
pub(super) fn snap_round<S: Subsegment>(
    mut edges: Vec<Edge<S>>,
    trace: &mut impl Trace,
) -> Vec<Edge<S>> {
    let mut cuts = find_cuts(edges.iter().map(|edge| edge.segment));
    check_size(edges.len() + cuts.len());
    sort_in_parallel(&mut cuts, |cut| cut.segment.into());
    edges.reserve_exact(cuts.len());
    for cuts in cuts.chunk_by_mut(|a, b| a.segment == b.segment) {
        let index = cuts[0].segment as usize;
        let (edge, chord) = (edges[index], edges[index].segment.chord());
        cuts.sort_unstable_by_key(|cut| chord.direction().dot(cut.at - chord.from));
        let mut from = chord.from;
        for cut in cuts {
            trace.record(Step::Meeting(cut.at));
            edges.push(edge.part(Segment::new(from, cut.at)));
            from = cut.at;
        }
        edges[index] = edge.part(Segment::new(from, chord.to));
    }
    drop(cuts);
    sort_for_sweep(&mut edges, |edge| edge.segment.chord());
    edges
}
