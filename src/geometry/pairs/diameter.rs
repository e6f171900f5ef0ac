//! The farthest pair, by rotating calipers (Shamos 1978). O(n log n) for the hull, then O(n).
//!
//! Two parallel lines can touch the hull at the ends of its diameter. As one of them rolls from edge to
//! edge, the other only ever moves on.

use super::PairStep;
use crate::geometry::{NoTrace, Point, Segment, Trace, convex_hull, ring};

/// The farthest pair, by rotating calipers.
///
/// Two points that are farthest from each other, the lesser first. `None` for fewer than two points.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, Segment, diameter};
///
/// let points = [(0, 0), (9, 1), (4, 5), (7, 0)].map(|(x, y)| Point::new(x, y));
/// assert_eq!(diameter(&points, &mut NoTrace), Some(Segment::new(points[0], points[1])));
/// ```
#[doc(alias("farthest pair", "rotating calipers"))]
pub fn diameter(points: &[Point], trace: &mut impl Trace) -> Option<Segment> {
    let [first, _, ..] = *points else { return None };
    let hull = convex_hull(points, &mut NoTrace);
    let corner = |nth: usize| hull[nth % hull.len()];
    let (mut best, mut far) = (Segment::new(first, first), 1);
    for edge in ring::edges(&hull) {
        while edge.direction().cross(corner(far + 1) - corner(far)) > 0 {
            far += 1;
        }
        trace.record(PairStep::Calipers(edge, corner(far)).into());
        for end in [edge.from, edge.to] {
            let pair = Segment::new(end, corner(far)).rightward();
            if pair.squared_length() > best.squared_length() {
                best = pair;
                trace.record(PairStep::Best(pair).into());
            } else {
                trace.record(PairStep::Reject(pair).into());
            }
        }
    }
    Some(best)
}
