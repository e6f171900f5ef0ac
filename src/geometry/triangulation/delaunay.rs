//! Flips edges towards the constrained Delaunay triangulation (Lawson 1977).
//!
//! A sweep leaves long slivers. Once they are flipped away, a line of sight crosses few triangles
//! and a point lies in few triangles' boxes.

use super::{HalfEdge, Triangulation};
use crate::geometry::{Step, Trace, checkpoint, in_circle};

/// Flipping can take O(n²) steps. It only serves speed, so it stops at this many for each edge.
const FLIPS_PER_EDGE: usize = 16;

impl Triangulation {
    /// Lawson's flips, towards the constrained Delaunay triangulation.
    ///
    /// Flips inner edges whose two triangles fail the circle test. O(n), since it gives up on
    /// input that needs more flips than that.
    #[doc(alias("constrained Delaunay", "Lawson"))]
    pub fn flip_slivers(&mut self, trace: &mut impl Trace) {
        self.flip_slivers_from(self.half_edges(), trace);
    }

    /// Tests only these edges, and those that a flip calls into doubt.
    pub(super) fn flip_slivers_from(
        &mut self,
        edges: impl ExactSizeIterator<Item = HalfEdge>,
        trace: &mut impl Trace,
    ) {
        let mut flips_left = FLIPS_PER_EDGE * edges.len();
        let mut suspects = Vec::new();
        for first in edges {
            // An edge that passes its test from one side passes it from the other.
            suspects.extend(self.twin(first).filter(|&twin| twin < first).and(Some(first)));
            while let Some(edge) = suspects.pop() {
                let Some(twin) = self.twin(edge) else { continue };
                let [a, b, c] = self.corners(edge.triangle());
                if in_circle(a, b, c, self.start(twin.previous())).is_le() {
                    continue;
                }
                let Some(left) = flips_left.checked_sub(1) else { return };
                flips_left = left;
                checkpoint();
                let before = self.segment(edge);
                self.flip(edge, twin);
                trace.record(Step::Flip(before, self.segment(edge.previous())));
                suspects.extend([edge, edge.next(), twin, twin.next()]);
            }
        }
    }

    /// Afterwards the new diagonal is the edge before `edge`, and the edge before `twin`.
    fn flip(&mut self, edge: HalfEdge, twin: HalfEdge) {
        let (ours, theirs) = (edge.previous(), twin.previous());
        let (beyond_ours, beyond_theirs) = (self.twin(ours), self.twin(theirs));
        self.origins[edge.index()] = self.origin(theirs);
        self.origins[twin.index()] = self.origin(ours);
        self.set_twin(edge, beyond_theirs);
        self.set_twin(twin, beyond_ours);
        self.set_twin(ours, Some(theirs));
    }
}
