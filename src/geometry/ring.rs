//! Closed outlines, given as their corners. The last corner joins the first.

use super::{Point, Segment};

/// The ring's edges, in order.
pub(crate) fn edges(ring: &[Point]) -> impl Iterator<Item = Segment> + '_ {
    let following = ring.iter().skip(1).chain(ring.first());
    ring.iter().zip(following).map(|(&from, &to)| Segment::new(from, to))
}

/// At each corner, the edge that arrives and the edge that leaves.
pub(crate) fn bends(ring: &[Point]) -> impl Iterator<Item = (Segment, Segment)> + '_ {
    edges(ring).zip(edges(ring).skip(1).chain(edges(ring).take(1)))
}

/// Twice the area in square ticks, positive for a counter-clockwise ring.
pub(crate) fn double_area(ring: &[Point]) -> i128 {
    edges(ring).map(|edge| i128::from(edge.from.to_vector().cross(edge.to.to_vector()))).sum()
}

/// The same ring, in which no corner repeats the one before it.
pub(crate) fn without_repeats(ring: &[Point]) -> Vec<Point> {
    let mut corners = ring.to_vec();
    corners.dedup();
    if corners.len() > 1 && corners.first() == corners.last() {
        corners.pop();
    }
    corners
}

/// How often the ring runs counter-clockwise round a point, counted on a ray to the right.
/// `None` if the point lies on the ring.
pub(crate) fn winding_number(ring: &[Point], point: Point) -> Option<i32> {
    edges(ring).map(|edge| ray_crossing(edge, point)).sum()
}

/// 1 if the edge crosses the ray to the right of the point upward, −1 if downward, and else 0. `None` if
/// the point lies on it.
pub(super) fn ray_crossing(edge: Segment, point: Point) -> Option<i32> {
    // An end on the ray counts as below it, so a ray through a corner is counted once.
    let rises = i32::from(edge.to.y > point.y) - i32::from(edge.from.y > point.y);
    let passes_on_the_right = edge.side_of(point) as i32 == rises;
    (!edge.contains(point)).then_some(if passes_on_the_right { rises } else { 0 })
}

/// The ring that runs along a line of two or more points, and back.
pub(crate) fn there_and_back(line: &[Point]) -> Vec<Point> {
    line.iter().chain(line[1..line.len() - 1].iter().rev()).copied().collect()
}
