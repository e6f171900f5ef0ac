//! Why an edit is not made.

use glam::DVec2;

use crate::geometry::Point;
use crate::planning::RobotError;
use crate::planning::limits::{self, CoordinateError};

/// Why an edit was not made, in a sentence for the designer.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub(crate) enum Refusal {
    #[error("That would reach past the limit of ±5,000.")]
    OutOfRange,
    #[error("A piece has the limits of a robot, and {0}.")]
    BadPiece(#[from] RobotError),
    #[error("{0}")]
    Because(&'static str),
}

impl From<CoordinateError> for Refusal {
    fn from(_: CoordinateError) -> Self {
        Self::OutOfRange
    }
}

pub(crate) type Edited = Result<(), Refusal>;

pub(super) fn require(holds: bool, or_else: &'static str) -> Edited {
    holds.then_some(()).ok_or(Refusal::Because(or_else))
}

pub(super) fn point(position: DVec2) -> Result<Point, Refusal> {
    Ok(limits::point(position.x, position.y)?)
}
