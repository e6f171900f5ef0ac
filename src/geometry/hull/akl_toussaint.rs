//! Throws away points that cannot be corners of the hull, before any sort (Akl and Toussaint 1978). O(n).

use crate::geometry::Point;

/// The extremes of so many points make the box. More would cost more than the few that they save.
const SAMPLE: usize = 4096;

/// The points that are not inside a box which has some point beyond each of its corners.
pub(super) fn outliers(points: &[Point]) -> Vec<Point> {
    let sample = || points.iter().copied().step_by(points.len().div_ceil(SAMPLE).max(1));
    let farthest = |[x, y]: [i32; 2]| sample().max_by_key(|point| x * point.x + y * point.y);
    let [Some(lower_left), Some(lower_right), Some(upper_right), Some(upper_left)] =
        [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(farthest)
    else {
        return Vec::new();
    };
    let (left, right) = (lower_left.x.max(upper_left.x), lower_right.x.min(upper_right.x));
    let (bottom, top) = (lower_left.y.max(lower_right.y), upper_left.y.min(upper_right.y));
    let is_inside = |it: &Point| (left < it.x) & (it.x < right) & (bottom < it.y) & (it.y < top);
    points.iter().copied().filter(|point| !is_inside(point)).collect()
}
