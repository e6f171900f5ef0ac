//! The dots on a room's floor.

use glam::DVec2;

use crate::geometry::{Rect, position_of};

/// Along the room's longer side.
const MOST_DOTS: f64 = 32.0;

/// One at each round coordinate strictly within the bounds, in units.
pub(crate) fn floor_dots(bounds: Rect) -> impl Iterator<Item = DVec2> {
    let [min, max] = [bounds.min(), bounds.max()].map(position_of);
    let least = ((max - min).max_element() / MOST_DOTS).max(1e-5);
    let power = 10_f64.powf(least.log10().floor());
    let digit = [1.0, 2.0, 5.0].into_iter().find(|digit| digit * power >= least);
    let spacing = digit.unwrap_or(10.0) * power;
    let (first, end) =
        ((min / spacing).floor().as_i64vec2() + 1, (max / spacing).ceil().as_i64vec2());
    let column = move |x| (first.y..end.y).map(move |y| DVec2::new(x as f64, y as f64) * spacing);
    (first.x..end.x).flat_map(column)
}
