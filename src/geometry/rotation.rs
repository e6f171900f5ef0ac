//! Turns about the origin.

use glam::DVec2;

/// A counter-clockwise turn. Quarter turns are exact, so what is upright stays upright.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rotation(DVec2);

impl Rotation {
    /// An angle that is not finite counts as 0.
    pub(crate) fn by_degrees(degrees: f64) -> Self {
        let degrees = if degrees.is_finite() { degrees.rem_euclid(360.0) } else { 0.0 };
        let within_quarter = DVec2::from_angle((degrees % 90.0).to_radians());
        Self((0..(degrees / 90.0) as u32).fold(within_quarter, |turned, _| turned.perp()))
    }

    pub(crate) fn apply(self, position: DVec2) -> DVec2 {
        self.0.rotate(position)
    }
}
