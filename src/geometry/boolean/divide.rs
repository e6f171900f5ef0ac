//! The contour of many shapes as the textbook finds it (Kedem, Livne, Pach and Sharir 1986): the contours
//! of each half, merged by a sweep.
//!
//! Disjoint convex obstacles that have grown by one convex robot cross each other at most twice. The
//! contour of n of them then has at most 6n − 12 crossings, so each level of the recursion takes O(n log n), and
//! all of them O(n log² n).

use std::ops::Range;

use super::overlay::{Layer, Overlay};
use crate::geometry::{PolygonSet, Step, Trace};

/// The union by divide and conquer.
///
/// What any of the shapes covers. [`union_all`](super::union_all) is quicker, since it skips the sweeps
/// that would throw little away.
///
/// ```
/// use wiggle_room::geometry::{FillRule, NoTrace, Point, PolygonSet, Rect, union_by_halving};
///
/// let tile = |x| {
///     let corners = Rect::new(Point::new(x, 0), Point::new(x + 2, 1)).corners();
///     PolygonSet::fill([corners], FillRule::NonZero, &mut NoTrace)
/// };
/// assert_eq!(union_by_halving(&[0, 1, 2].map(tile), &mut NoTrace).edges().count(), 4);
/// ```
#[doc(alias = "divide and conquer")]
pub fn union_by_halving(shapes: &[PolygonSet], trace: &mut impl Trace) -> PolygonSet {
    if shapes.len() <= 1 {
        return shapes.first().cloned().unwrap_or_default();
    }
    halves(shapes, 0..shapes.len(), trace).select(|it| it.subject > 0 || it.clip > 0, trace)
}

/// An overlay of the contours of the two halves of two or more shapes.
fn halves(shapes: &[PolygonSet], part: Range<usize>, trace: &mut impl Trace) -> Overlay {
    let Range { start, end } = part;
    let middle = start.midpoint(end);
    let mut overlay = Overlay::default();
    for (layer, half) in [(Layer::Subject, start..middle), (Layer::Clip, middle..end)] {
        match &shapes[half.clone()] {
            [only] => overlay.add_rings(layer, only.rings()),
            _ => overlay.add_contour(layer, halves(shapes, half, trace).united(trace)),
        }
    }
    trace.record(Step::Merge { start, middle, end });
    overlay
}
