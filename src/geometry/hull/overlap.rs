//! Whether two hulls meet, in O(log n + log m) (Chazelle and Dobkin 1987).
//!
//! They meet unless one lies wholly above the other. That shows where its lower chain comes nearest to
//! the other's upper chain, which is where the two run parallel. A look at the middle edge of each
//! tells half of one chain that this position is not in.

use std::ops::Range;

use super::Hull;
use crate::geometry::{Step, Trace};

impl Hull {
    /// Whether the two have a point in common. Touching counts. O(log n + log m).
    ///
    /// ```
    /// use wiggle_room::geometry::{Hull, NoTrace, Point};
    ///
    /// let wedge = |x| Hull::around(&[(x, 0), (x + 4, 0), (x, 4)].map(|(x, y)| Point::new(x, y)));
    /// assert!(wedge(0).overlaps(&wedge(4), &mut NoTrace));
    /// assert!(!wedge(0).overlaps(&wedge(5), &mut NoTrace));
    /// ```
    pub fn overlaps(&self, other: &Self, trace: &mut impl Trace) -> bool {
        let starts_in_time = |a: &Self, b: &Self| {
            a.corners
                .first()
                .zip(b.corners.get(b.greatest))
                .is_some_and(|(start, end)| start <= end)
        };
        starts_in_time(self, other)
            && starts_in_time(other, self)
            && self.dips_below_top_of(other, trace)
            && other.dips_below_top_of(self, trace)
    }

    /// Whether some point of our lower chain lies on or below the other's upper chain.
    fn dips_below_top_of(&self, other: &Self, trace: &mut impl Trace) -> bool {
        // Edges, counter-clockwise: ours run right and theirs run left, and both grow ever steeper.
        let mut ours = 0..self.greatest;
        let mut theirs = other.greatest..if other.greatest == 0 { 0 } else { other.corners.len() };
        loop {
            let span = |hull: &Self, edges: &Range<usize>| hull.between(edges.start, edges.end);
            let (our_span, their_span) = (span(self, &ours), span(other, &theirs));
            trace.record(Step::Chains([our_span, their_span]));
            if ours.len() + theirs.len() <= 1 {
                return our_span.side_of(their_span.from).is_ge()
                    && their_span.side_of(our_span.from).is_ge();
            }
            let [i, j] = [&ours, &theirs].map(|edges| edges.start.midpoint(edges.end));
            if ours.is_empty() || theirs.is_empty() {
                // One chain is down to a corner, so look for the edge across from it.
                let (edges, middle) =
                    if ours.is_empty() { (&mut theirs, j) } else { (&mut ours, i) };
                let is_early = self.corner(i) <= other.corner(j);
                *(if is_early { &mut edges.start } else { &mut edges.end }) = middle;
                continue;
            }
            let (our_edge, their_edge) = (self.between(i, i + 1), other.between(j, j + 1));
            trace.record(Step::Compare([our_edge, their_edge]));
            // Walk along both chains at once, always on the flatter edge. The position is where the two
            // walkers pass each other: after the flatter of these edges, or before the steeper.
            let is_ours_flatter = our_edge.direction().cross(their_edge.direction()) <= 0;
            match is_ours_flatter {
                true if our_edge.to <= their_edge.from => ours.start = i + 1,
                true => theirs.end = j,
                false if our_edge.from <= their_edge.to => theirs.start = j + 1,
                false => ours.end = i,
            }
        }
    }
}
