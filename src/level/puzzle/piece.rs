//! The things that a player moves or places: crates, pegs and walls.

use std::f64::consts::TAU;

use glam::DVec2;

use crate::geometry::{Point, TICKS_PER_UNIT};
use crate::planning::{Pose, Robot, RobotError, RobotShape};

/// A piece at angle 0, round the point about which it turns.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum PieceShape {
    /// A round peg of this radius.
    Peg(f64),
    /// A wall of this length, 0.1 thick.
    Wall(f64),
    /// A box of this width and height.
    Box(f64, f64),
    /// Any outline.
    Polygon(Vec<Point>),
}

/// A [`PieceShape`] that is known to be valid. It has the limits of a robot.
#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    shape: PieceShape,
    /// The motion checker says where it fits.
    pub(super) as_robot: Robot,
}

impl Piece {
    /// How thick a wall is, in units.
    const WALL_THICKNESS: f64 = 0.1;

    /// Checks the shape.
    pub fn new(shape: PieceShape) -> Result<Self, RobotError> {
        let outline = match &shape {
            PieceShape::Peg(radius) => RobotShape::Polygon(round(*radius).ok_or(RobotError::Size)?),
            PieceShape::Wall(length) => RobotShape::rectangle(*length, Self::WALL_THICKNESS)?,
            PieceShape::Box(width, height) => RobotShape::rectangle(*width, *height)?,
            PieceShape::Polygon(corners) => RobotShape::Polygon(corners.clone()),
        };
        Ok(Self { shape, as_robot: Robot::new(outline)? })
    }

    /// The shape as it was given.
    pub fn shape(&self) -> &PieceShape {
        &self.shape
    }

    /// Its corners when it stands at a pose.
    pub fn corners_at(&self, pose: Pose) -> Vec<Point> {
        match self.as_robot.shape() {
            RobotShape::Polygon(corners) => pose.carry(corners),
            RobotShape::Disc(_) => unreachable!("every piece is made a polygon"),
        }
    }
}

/// A regular polygon with its corners on a circle round the origin.
pub(super) fn round(radius: f64) -> Option<Vec<Point>> {
    const SIDES: u32 = 24;
    let corner = |index| {
        DVec2::from_angle(TAU * f64::from(index) / f64::from(SIDES)) * radius * TICKS_PER_UNIT
    };
    (0..SIDES).map(|index| Point::nearest(corner(index)).ok().filter(|_| radius > 0.0)).collect()
}
