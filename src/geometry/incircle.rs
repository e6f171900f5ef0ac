//! The largest circle in a triangle.

use glam::DVec2;

/// Its centre and its radius, for corners that run counter-clockwise.
pub(crate) fn incircle([a, b, c]: [DVec2; 3]) -> (DVec2, f64) {
    let opposite = [b.distance(c), c.distance(a), a.distance(b)];
    let perimeter: f64 = opposite.iter().sum();
    let centre = (a * opposite[0] + b * opposite[1] + c * opposite[2]) / perimeter;
    (centre, (b - a).perp_dot(c - a) / perimeter)
}
