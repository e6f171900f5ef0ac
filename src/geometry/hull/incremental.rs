//! Convex hull by adding the points from left to right (Kallay 1984). O(n log n).
//!
//! Each new point lies outside the hull so far, and sees the point before it. From there its two
//! tangents are found by walking round the hull both ways. A corner that is walked past is gone for
//! good, so all walks together take O(n).

use std::collections::VecDeque;

use crate::geometry::{Point, Segment, Step, Trace, orient, sorted_distinct};

/// The convex hull by incremental insertion.
///
/// The corners that [`convex_hull`](super::convex_hull) gives.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, hull_by_tangents};
///
/// let row = [(3, 3), (1, 1), (2, 2), (1, 1)].map(|(x, y)| Point::new(x, y));
/// assert_eq!(hull_by_tangents(&row, &mut NoTrace), [row[1], row[0]]);
/// ```
#[doc(alias = "incremental hull")]
pub fn hull_by_tangents(points: &[Point], trace: &mut impl Trace) -> Vec<Point> {
    let sorted = sorted_distinct(points);
    let Some((&least, rest)) = sorted.split_first() else { return sorted };
    // Counter-clockwise, and cut open at the newest point, which stands at both ends.
    let mut ring = VecDeque::from([least]);
    trace.record(Step::HullPush(least));
    for &point in rest {
        trace.record(Step::HullPush(point));
        // The least point is a corner for good, so a walk ends there at the latest.
        while ring[0] != least && orient(point, ring[0], ring[1]).is_le() {
            trace.record(Step::HullPop(ring[0]));
            ring.pop_front();
        }
        trace.record(Step::Tangent(Segment::new(point, ring[0])));
        let from_back = |ring: &VecDeque<Point>, nth| ring[ring.len() - nth];
        while from_back(&ring, 1) != least
            && orient(from_back(&ring, 2), from_back(&ring, 1), point).is_le()
        {
            trace.record(Step::HullPop(from_back(&ring, 1)));
            ring.pop_back();
        }
        trace.record(Step::Tangent(Segment::new(from_back(&ring, 1), point)));
        ring.push_front(point);
        ring.push_back(point);
    }
    ring.truncate(ring.len().max(2) - 1);
    ring.rotate_left(ring.iter().position(|&corner| corner == least).unwrap_or(0));
    ring.into()
}
