//! Outlines along the edges of pixels, rid of the steps in a slanted wall.

use crate::geometry::{Point, Rect, simplify};

/// How far an outline may then move so as to have fewer corners, in pixels.
const TOLERANCE: f64 = 0.7;

/// `pixel` is in ticks. Each ring comes back closed.
pub(super) fn smoothed<'a>(
    rings: impl Iterator<Item = &'a [Point]>,
    pixel: f64,
) -> Vec<Vec<Point>> {
    let rings: Vec<_> = rings.map(|ring| without_steps(ring, pixel)).collect();
    simplify(&rings, TOLERANCE * pixel)
}

/// A step is an edge of one pixel between two that run the same way. It gives way to its middle,
/// which lies close to the true wall. A real corner stays.
fn without_steps(ring: &[Point], pixel: f64) -> Vec<Point> {
    let at = |index: usize| ring[index % ring.len()];
    let is_step = |index: usize| {
        let [before, own, after] =
            [ring.len() - 1, 0, 1].map(|it| at(index + it + 1) - at(index + it));
        own.length() <= pixel && before.dot(after) > 0
    };
    let mut corners = Vec::new();
    for index in 0..ring.len() {
        if is_step(index) {
            corners.push(Rect::new(at(index), at(index + 1)).centre());
        } else if !is_step(index + ring.len() - 1) {
            corners.push(at(index));
        }
    }
    corners.extend(corners.first().copied());
    corners
}
