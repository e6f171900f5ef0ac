//! Convex hull by divide and conquer (Preparata and Hong 1977). O(n log n): the hulls of the left
//! and the right half are joined by a lower and an upper bridge, which a walk finds in O(n).

use std::cmp::Ordering;
use std::ops::Range;

use crate::geometry::{Point, Segment, Step, Trace, orient, sorted_distinct};

/// The way that the lower and the upper chain turn, from left to right.
const CHAIN_TURNS: [Ordering; 2] = [Ordering::Greater, Ordering::Less];

/// The convex hull by divide and conquer.
///
/// The corners that [`convex_hull`](super::convex_hull) gives.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, hull_by_halving};
///
/// let points = [(0, 4), (1, 1), (2, 0), (4, 0), (0, 0)].map(|(x, y)| Point::new(x, y));
/// assert_eq!(hull_by_halving(&points, &mut NoTrace), [points[4], points[3], points[0]]);
/// ```
#[doc(alias = "divide and conquer")]
pub fn hull_by_halving(points: &[Point], trace: &mut impl Trace) -> Vec<Point> {
    let sorted = sorted_distinct(points);
    let [mut hull, upper] = chains(&sorted, 0..sorted.len(), trace);
    if let [_, between @ .., _] = &upper[..] {
        hull.extend(between.iter().rev());
    }
    hull
}

/// The lower and the upper chain of some of the sorted points.
fn chains(sorted: &[Point], part: Range<usize>, trace: &mut impl Trace) -> [Vec<Point>; 2] {
    let Range { start, end } = part;
    if end - start <= 2 {
        return [(); 2].map(|()| sorted[start..end].to_vec());
    }
    let middle = start.midpoint(end);
    let mut left = chains(sorted, start..middle, trace);
    let right = chains(sorted, middle..end, trace);
    trace.record(Step::Merge { start, middle, end });
    for ((left, right), turn) in left.iter_mut().zip(&right).zip(CHAIN_TURNS) {
        bridge(left, right, turn, trace);
    }
    left
}

/// Starts between the facing ends, and moves an end outward while the chain turns the wrong way there.
fn bridge(left: &mut Vec<Point>, mut right: &[Point], turn: Ordering, trace: &mut impl Trace) {
    loop {
        let (from, to) = (left[left.len() - 1], right[0]);
        trace.record(Step::Tangent(Segment::new(from, to)));
        if matches!(left[..], [.., before, _] if orient(before, from, to) != turn) {
            trace.record(Step::HullPop(from));
            left.pop();
        } else if matches!(*right, [_, after, ..] if orient(from, to, after) != turn) {
            trace.record(Step::HullPop(to));
            right = &right[1..];
        } else {
            return left.extend(right);
        }
    }
}
