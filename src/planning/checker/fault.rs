//! What the motion checker can find wrong.

use serde::{Deserialize, Serialize};

use crate::geometry::Point;
use crate::planning::Pose;

/// What a robot can run into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Blocker {
    /// The edge of the room.
    Bounds,
    /// The obstacle at this index in [`Room::obstacles`](crate::planning::Room::obstacles).
    Obstacle(usize),
}

/// The robot reaches deeper into something than the tolerance allows.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Collision {
    /// The first pose at which it does.
    pub pose: Pose,
    /// A point where the two overlap.
    pub spot: Point,
    /// What it overlaps.
    pub with: Blocker,
}

/// The first thing that is wrong with a motion. Moves are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum Fault {
    /// In this move the robot runs into something.
    #[error("in move {}, the robot collides at {}", .0 + 1, .1.spot)]
    Collision(usize, Collision),
    /// This move slides and turns at once.
    #[error("move {} slides and turns at once", .0 + 1)]
    SlidesAndTurns(usize),
    /// This move is a turn that the robot cannot make.
    #[error("move {} is not a turn by whole steps of this robot", .0 + 1)]
    UnevenTurn(usize),
}
