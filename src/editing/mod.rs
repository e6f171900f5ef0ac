//! What the level editor does, with no window: a [`Document`], the edits to it, and what is known of it.
//!
//! An edit is a method of [`Work`]. It may leave the level invalid, since a designer passes through
//! such states, but never with a number that a level file cannot hold.

mod analysis;
mod autosave;
mod boolean;
mod clipboard;
mod corners;
mod document;
mod file;
mod index;
mod item;
mod picking;
mod problems;
mod puzzle;
mod shapes;
mod shelf;
mod snap;
mod stars;
#[cfg(test)]
mod tests;
mod transform;

use glam::DVec2;

pub(crate) use analysis::{Analysis, Solvability, Way};
pub(crate) use autosave::{Autosave, Orphan};
pub(crate) use boolean::Operation;
pub(crate) use corners::Corner;
pub(crate) use document::Document;
pub(crate) use file::{DiskNews, Stamp};
pub(crate) use index::Index;
pub(crate) use item::{End, Item};
pub(crate) use problems::{Problem, Remedy};
pub(crate) use puzzle::Role;
pub(crate) use shapes::{USUAL_TURN_STEPS, circle_corners};
pub(crate) use shelf::Shelf;
pub(crate) use snap::{Snapped, Snapping};
pub(crate) use transform::Transform;

use crate::geometry::Point;
use crate::level::Draft;
use crate::planning::RobotError;
use crate::planning::limits::{self, CoordinateError};

/// A level, and what is selected in it, in the order in which it was picked.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Work {
    pub draft: Draft,
    pub selection: Vec<Item>,
}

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

fn require(holds: bool, or_else: &'static str) -> Edited {
    holds.then_some(()).ok_or(Refusal::Because(or_else))
}

fn point(place: DVec2) -> Result<Point, Refusal> {
    Ok(limits::point(place.x, place.y)?)
}
