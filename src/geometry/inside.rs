//! Whether a point lies in a polygon, by counting the edges that a ray from it crosses. O(n).

use super::{Point, Step, Trace, ring};

/// The point-in-polygon test, by ray casting.
///
/// Whether the point lies on one of the rings, or inside an odd number of them. They may have either
/// winding, and cross in any way.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, is_inside};
///
/// let diamond = [(0, 2), (2, 0), (4, 2), (2, 4)].map(|(x, y)| Point::new(x, y));
/// assert!(is_inside([diamond], Point::new(1, 2), &mut NoTrace));
/// assert!(!is_inside([diamond], Point::new(0, 4), &mut NoTrace));
/// ```
#[doc(alias = "point in polygon")]
pub fn is_inside(
    rings: impl IntoIterator<Item = impl AsRef<[Point]>>,
    point: Point,
    trace: &mut impl Trace,
) -> bool {
    let mut is_odd = false;
    for corners in rings {
        for edge in ring::edges(corners.as_ref()) {
            let crossing = ring::ray_crossing(edge, point);
            trace.record(Step::Ray { edge, crosses: crossing != Some(0) });
            let Some(crossing) = crossing else { return true };
            is_odd ^= crossing != 0;
        }
    }
    is_odd
}
