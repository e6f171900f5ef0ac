//! The closest pair, by divide and conquer (Bentley and Shamos 1976). O(n log n).
//!
//! A pair that beats the best of both halves lies in a narrow strip between them. There each point has
//! only a few others close below it, since those of one half keep their distance.

use super::PairStep;
use crate::geometry::{Point, Segment, Trace};

/// Two points that are nearest to each other, the lesser first. A repeated point is such a pair.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, Segment, closest_pair};
///
/// let points = [(0, 0), (9, 1), (4, 5), (7, 0)].map(|(x, y)| Point::new(x, y));
/// assert_eq!(closest_pair(&points, &mut NoTrace), Some(Segment::new(points[3], points[1])));
/// ```
pub fn closest_pair(points: &[Point], trace: &mut impl Trace) -> Option<Segment> {
    let mut points = points.to_vec();
    points.sort_unstable_by_key(|point| point.sort_key());
    let mut best = None;
    search(&mut points, &mut best, trace);
    best
}

/// Takes the points from left to right, and leaves them from bottom to top.
fn search(points: &mut [Point], best: &mut Option<Segment>, trace: &mut impl Trace) {
    let [first, .., last] = *points else { return };
    let (left, right) = points.split_at_mut(points.len() / 2);
    let middle = right[0];
    search(left, best, trace);
    search(right, best, trace);
    // The standard sort finds the two runs, and only merges them.
    points.sort_by_key(|point| point.y);

    trace.record(PairStep::Strip { ends: [first, last], middle }.into());
    let mut strip: Vec<Point> = Vec::new();
    for &point in &*points {
        if !may_beat(*best, point.x - middle.x) {
            continue;
        }
        for &below in strip.iter().rev() {
            if !may_beat(*best, point.y - below.y) {
                break;
            }
            let pair = Segment::new(below, point).rightward();
            if best.is_none_or(|best| pair.squared_length() < best.squared_length()) {
                *best = Some(pair);
                trace.record(PairStep::Best(pair).into());
            } else {
                trace.record(PairStep::Reject(pair).into());
            }
        }
        strip.push(point);
    }
}

/// Whether two points that are so far apart along one axis can be closer than the best pair.
fn may_beat(best: Option<Segment>, gap: i32) -> bool {
    best.is_none_or(|best| i64::from(gap).pow(2) < best.squared_length())
}
