//! Convex hull by Graham's scan, in Andrew's form (1979). O(n log n): sort, then a lower and an
//! upper chain on a stack.

use crate::geometry::{Point, Step, Trace, orient, sorted_distinct};

/// The convex hull by Graham's scan, in its monotone chain form.
///
/// The hull's corners, counter-clockwise from the least. Repeated points and points along an edge
/// are dropped, so a flat hull has two corners or fewer.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, convex_hull};
///
/// let points = [(0, 4), (1, 1), (2, 0), (4, 0), (0, 0)].map(|(x, y)| Point::new(x, y));
/// assert_eq!(convex_hull(&points, &mut NoTrace), [points[4], points[3], points[0]]);
/// ```
#[doc(alias("Graham scan", "monotone chain"))]
pub fn convex_hull(points: &[Point], trace: &mut impl Trace) -> Vec<Point> {
    let sorted = sorted_distinct(points);
    if sorted.len() < 2 {
        return sorted;
    }
    let mut hull = left_turning_chain(sorted.iter().copied(), trace);
    hull.extend(left_turning_chain(sorted.iter().rev().copied(), trace));
    hull
}

/// The chain lacks its last point, with which the other chain starts.
fn left_turning_chain(points: impl Iterator<Item = Point>, trace: &mut impl Trace) -> Vec<Point> {
    let mut chain = Vec::new();
    for point in points {
        while let [.., before, last] = chain[..]
            && orient(before, last, point).is_le()
        {
            chain.pop();
            trace.record(Step::HullPop(last));
        }
        chain.push(point);
        trace.record(Step::HullPush(point));
    }
    chain.pop();
    chain
}
