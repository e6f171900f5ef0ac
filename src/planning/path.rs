//! A way as the list of its corners.

use crate::geometry::{Point, Segment};

/// The same way, without the points that it passes straight through.
pub(super) fn straightened(points: impl IntoIterator<Item = Point>) -> Vec<Point> {
    let mut path: Vec<Point> = Vec::new();
    for point in points {
        if matches!(path[..], [.., before, last] if Segment::new(before, point).contains(last)) {
            path.pop();
        }
        path.push(point);
    }
    path
}

/// In ticks.
pub(super) fn length_of(path: &[Point]) -> f64 {
    path.windows(2).map(|ends| ends[0].distance(ends[1])).sum()
}
