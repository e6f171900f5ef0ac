//! How large things may be. Within these limits no sum of coordinates overflows.

use std::ops::RangeInclusive;

use crate::geometry::{Point, Rect, TICKS_PER_UNIT};

/// The largest coordinate, in units. Also how far a robot may reach from its reference point.
pub const COORDINATE: f64 = 5_000.0;
/// How wide a robot may be, in units, where it is widest.
pub const ROBOT_WIDTH: RangeInclusive<f64> = 0.01..=1_000.0;
/// The corners of one robot.
pub const ROBOT_CORNERS: usize = 256;
/// The steps that make a robot's full turn.
pub const TURN_STEPS: u32 = 360;
/// The robots of one level.
pub const ROBOTS: usize = 1000;
/// How fast a robot may slide, in units a second, and turn, in degrees a second.
pub const SPEED: RangeInclusive<f64> = 0.001..=100_000.0;
/// The latest time of a timetable, or at which a fleet starts, in seconds.
pub const SECONDS: f64 = 1e6;
/// The moves of one timetable.
pub const MOVES: usize = 1000;
/// The least time between two moves of a timetable, in seconds.
pub const MOVE_SECONDS: f64 = 0.001;
/// The corners of each moving obstacle times its moves, summed over the room of a fleet.
pub const MOVING_CORNERS: usize = 200_000;
/// How many periods of a repeating timetable a robot may wait for at one position.
pub const CYCLES: u32 = 512;
/// The steps after which one robot's search among others gives up.
pub const SEARCH_STEPS: usize = 200_000;
/// How often a robot of a fleet is put first before it is given up.
pub const REORDERINGS: usize = 24;
/// The search steps after which no robot of a fleet is put first any more.
pub const REORDERING_STEPS: usize = 30_000_000;
/// The corners of all obstacles of one level.
pub const OBSTACLE_CORNERS: usize = 2_000_000;

/// The edges that one answer may need at once: those of the grown obstacles, cut where they cross, at
/// all angles that a search holds. It bounds memory, at about 3 GB.
pub const GROWN_EDGES: usize = 24_000_000;

/// The part of the plane in which things may lie.
pub(crate) fn world() -> Rect {
    let edge = (COORDINATE * TICKS_PER_UNIT) as i32;
    Rect::new(Point::new(-edge, -edge), Point::new(edge, edge))
}

/// A coordinate is not finite, or lies beyond [`COORDINATE`].
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("{0:?} is out of range: a coordinate is a finite number within ±5,000")]
pub struct CoordinateError(f64);

/// The grid point nearest to a position in units, if it lies within the limit.
pub fn point(x: f64, y: f64) -> Result<Point, CoordinateError> {
    let ticks = |units: f64| {
        let ticks = (units * TICKS_PER_UNIT).round();
        let is_in_range = ticks.abs() <= COORDINATE * TICKS_PER_UNIT;
        is_in_range.then_some(ticks as i32).ok_or(CoordinateError(units))
    };
    Ok(Point::new(ticks(x)?, ticks(y)?))
}

/// An angle is not finite, or so large that its decimals would be lost.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("{0:?} is out of range: an angle is a finite number within ±1,000,000")]
pub struct AngleError(f64);

/// The angle in degrees, if it lies within the limit.
pub fn angle(degrees: f64) -> Result<f64, AngleError> {
    (degrees.abs() <= 1e6).then_some(degrees).ok_or(AngleError(degrees))
}

#[derive(Debug, thiserror::Error)]
#[error("{0:?} is out of range: a speed is a number from 0.001 to 100,000")]
pub(crate) struct SpeedError(f64);

pub(crate) fn speed(per_second: f64) -> Result<f64, SpeedError> {
    SPEED.contains(&per_second).then_some(per_second).ok_or(SpeedError(per_second))
}

#[derive(Debug, thiserror::Error)]
#[error("the obstacles have more corners than the limit of 2 million")]
pub(crate) struct TooManyCorners;

pub(crate) fn check_corners(count: usize) -> Result<(), TooManyCorners> {
    (count <= OBSTACLE_CORNERS).then_some(()).ok_or(TooManyCorners)
}
