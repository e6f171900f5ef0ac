//! Convex hull by gift wrapping (Jarvis 1973). O(kn) for k corners: from each corner, look at every
//! point for the one that lies farthest to the right.

use crate::geometry::{Point, Segment, Step, Trace, orient};

/// The convex hull by gift wrapping (the Jarvis march).
///
/// The corners that [`convex_hull`](super::convex_hull) gives. Quick if they are few.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, hull_by_wrapping};
///
/// let points = [(0, 4), (1, 1), (2, 0), (4, 0), (0, 0)].map(|(x, y)| Point::new(x, y));
/// assert_eq!(hull_by_wrapping(&points, &mut NoTrace), [points[4], points[3], points[0]]);
/// ```
#[doc(alias("gift wrapping", "Jarvis march"))]
pub fn hull_by_wrapping(points: &[Point], trace: &mut impl Trace) -> Vec<Point> {
    let Some(lowest) = points.iter().copied().min_by_key(|point| (point.y, point.x)) else {
        return Vec::new();
    };
    let mut hull = Vec::new();
    let mut next = Some(lowest);
    while let Some(corner) = next {
        hull.push(corner);
        trace.record(Step::HullPush(corner));
        next = next_corner(corner, points, trace).filter(|&next| next != lowest);
    }
    let least = (0..hull.len()).min_by_key(|&index| hull[index]).unwrap_or(0);
    hull.rotate_left(least);
    hull
}

/// Seen from a corner the points span less than a half turn, so one of them is rightmost.
fn next_corner(corner: Point, points: &[Point], trace: &mut impl Trace) -> Option<Point> {
    points.iter().copied().filter(|&point| point != corner).reduce(|best, point| {
        trace.record(Step::Turn([corner, best, point]));
        let is_beyond = || !Segment::new(corner, best).bounds().contains(point);
        let side = orient(corner, best, point);
        if side.is_lt() || side.is_eq() && is_beyond() { point } else { best }
    })
}
