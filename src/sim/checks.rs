//! The limits that commands are held to.

use super::Refusal;
use crate::geometry::Point;
use crate::planning::{Obstacle, corner_count, limits};

pub(super) type Applied = Result<(), Refusal>;

pub(super) fn check_corners<'a>(obstacles: impl IntoIterator<Item = &'a Obstacle>) -> Applied {
    limits::check_corners(corner_count(obstacles)).map_err(|_| Refusal::TooManyCorners)
}

pub(super) fn check_robots(count: usize) -> Applied {
    (count <= limits::ROBOTS).then_some(()).ok_or(Refusal::TooManyRobots)
}

pub(super) fn check_position(position: Point, angle: Option<f64>) -> Applied {
    angle.map(limits::angle).transpose()?;
    limits::world().contains(position).then_some(()).ok_or(Refusal::OutOfRange(position))
}
