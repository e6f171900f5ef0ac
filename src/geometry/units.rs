//! From the grid to world units in floating point, for what is drawn and what is typed.

use glam::DVec2;

use super::{Point, TICKS_PER_UNIT};

pub(crate) fn position_of(point: Point) -> DVec2 {
    point.to_units().into()
}

/// As a level keeps a coordinate. Adding zero takes the sign off a negative zero.
pub(crate) fn to_five_decimals(number: f64) -> f64 {
    (number * TICKS_PER_UNIT).round() / TICKS_PER_UNIT + 0.0
}
