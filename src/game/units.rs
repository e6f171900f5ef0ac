//! Between the exact grid and the floating world units that pictures are made in.

use bevy::math::DVec2;

use crate::geometry::{Point, Rect, TICKS_PER_UNIT};
use crate::planning::limits;

pub(super) fn place_of(point: Point) -> DVec2 {
    point.to_units().into()
}

/// The nearest point that a command accepts.
pub(super) fn point_at(place: DVec2) -> Point {
    let limit = DVec2::splat(limits::COORDINATE);
    Point::nearest(place.clamp(-limit, limit) * TICKS_PER_UNIT).unwrap_or_default()
}

pub(super) fn size_of(rect: Rect) -> DVec2 {
    place_of(rect.max()) - place_of(rect.min())
}

/// A length for people, to three figures or more.
pub(super) fn spelled(length: f64) -> String {
    let decimals = [100.0, 10.0, 0.1].iter().filter(|&&bound| length < bound).count();
    if length == 0.0 { "0".to_owned() } else { format!("{length:.decimals$}") }
}
