//! Between the exact grid and the floating world units that pictures are made in.

use std::f64::consts::TAU;

use bevy::math::DVec2;

use crate::geometry::{Point, Rect, TICKS_PER_UNIT, position_of};
use crate::planning::limits;

/// The nearest point that a command accepts.
pub(crate) fn point_at(position: DVec2) -> Point {
    let limit = DVec2::splat(limits::COORDINATE);
    Point::nearest(position.clamp(-limit, limit) * TICKS_PER_UNIT).unwrap_or_default()
}

pub(crate) fn size_of(rect: Rect) -> DVec2 {
    position_of(rect.max()) - position_of(rect.min())
}

/// The nearest place in a rectangle.
pub(crate) fn within(rect: Rect, position: DVec2) -> DVec2 {
    position.clamp(position_of(rect.min()), position_of(rect.max()))
}

/// The corners of a ring, and the first one again.
pub(crate) fn closed(ring: &[Point]) -> impl Iterator<Item = DVec2> {
    ring.iter().chain(ring.first()).copied().map(position_of)
}

/// A closed line that looks round at the size of the stage.
pub(crate) fn circle(centre: DVec2, radius: f64) -> impl Iterator<Item = DVec2> {
    const SIDES: u32 = 120;
    let direction = |nth| DVec2::from_angle(TAU * f64::from(nth) / f64::from(SIDES));
    (0..=SIDES).map(move |nth| centre + direction(nth) * radius)
}
