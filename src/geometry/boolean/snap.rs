//! Snap rounding (Greene and Yao 1986, Hobby 1999).
//!
//! A pixel is the square of places that round to one grid point. It is hot if an edge ends in it or
//! two edges cross in it. Bending every edge through the centre of each hot pixel that it meets
//! leaves pieces that either coincide or meet only at their ends.

use super::hot_pixels::find_cuts;
use super::overlay::Edge;
use crate::geometry::ordering::sort_in_parallel;
use crate::geometry::sweep::sort_for_sweep;
use crate::geometry::{Segment, Step, Trace};

/// The pieces in the order of the sweep, with those that coincide merged into one.
pub(super) fn snap_round(mut edges: Vec<Edge>, trace: &mut impl Trace) -> Vec<Edge> {
    let mut cuts = find_cuts(edges.iter().map(|edge| edge.segment));
    sort_in_parallel(&mut cuts, |cut| cut.segment.into());
    edges.reserve_exact(cuts.len());
    for cuts in cuts.chunk_by_mut(|a, b| a.segment == b.segment) {
        let index = cuts[0].segment as usize;
        let Edge { segment, rise } = edges[index];
        cuts.sort_unstable_by_key(|cut| segment.direction().dot(cut.at - segment.from));
        let mut from = segment.from;
        for cut in cuts {
            trace.record(Step::Meeting(cut.at));
            edges.push(Edge::new(Segment::new(from, cut.at), rise));
            from = cut.at;
        }
        edges[index] = Edge::new(Segment::new(from, segment.to), rise);
    }
    drop(cuts);

    sort_for_sweep(&mut edges, |edge| edge.segment);
    edges.dedup_by(|twin, kept| {
        let coincide = twin.segment == kept.segment;
        if coincide {
            kept.rise = kept.rise + twin.rise;
        }
        coincide
    });
    edges
}
