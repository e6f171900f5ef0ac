//! What new shapes and robots are made from.

use glam::DVec2;

use super::Refusal;
use super::refusal::point;
use crate::geometry::{Point, Rect, Rotation, position_of, to_five_decimals};
use crate::level::PieceShape;

/// The steps of a robot that is made to turn.
pub(crate) const USUAL_TURN_STEPS: u32 = 24;

/// A regular polygon with its corners on a circle.
pub(crate) fn circle_corners(
    middle: DVec2,
    radius: f64,
    sides: u32,
) -> Result<Vec<Point>, Refusal> {
    let turn = |nth| Rotation::by_degrees(360.0 * f64::from(nth) / f64::from(sides));
    (0..sides).map(|nth| point(middle + turn(nth).apply(DVec2::X) * radius)).collect()
}

/// The box round an outline, unless that is flat.
pub(super) fn extent_of(outline: &[Point]) -> Result<Rect, Refusal> {
    let is_solid = |it: &Rect| it.min().x() < it.max().x() && it.min().y() < it.max().y();
    let extent = Rect::around(outline.iter().copied()).filter(is_solid);
    extent.ok_or(Refusal::Because("That needs some width and some height."))
}

pub(super) fn round_its_middle(outline: &[Point]) -> Result<(Point, Vec<Point>), Refusal> {
    let middle = extent_of(outline)?.centre();
    let own = outline.iter().map(|&corner| point(position_of(corner) - position_of(middle)));
    Ok((middle, own.collect::<Result<_, _>>()?))
}

pub(super) fn piece_of(outline: &[Point]) -> Result<(Point, PieceShape), Refusal> {
    let (extent, (middle, own)) = (extent_of(outline)?, round_its_middle(outline)?);
    let is_box = outline.len() == 4 && extent.corners().iter().all(|it| outline.contains(it));
    let size = (position_of(extent.max()) - position_of(extent.min())).map(to_five_decimals);
    Ok((middle, if is_box { PieceShape::Box(size.x, size.y) } else { PieceShape::Polygon(own) }))
}
