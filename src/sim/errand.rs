//! What a robot has been told to do, and how that is going.

use bevy::prelude::*;

use crate::geometry::Point;
use crate::planning::{Destination, NoWay};

/// Where a robot is to go.
#[derive(Reflect, Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Goal {
    /// Where its reference point is to be.
    pub position: Point,
    /// The angle that it is to have there, in degrees. With `None` any will do.
    pub angle: Option<f64>,
    /// Whether a robot that cannot get there goes as near as it can, or stays where it is.
    pub settles_for_nearest: bool,
    /// With no way to there, it drives to where it jams rather than to the nearest position.
    #[reflect(ignore, clone)]
    pub(crate) jams_before: Option<Destination>,
}

impl Goal {
    /// This very place, at any angle.
    pub fn at(position: Point) -> Self {
        Self { position, angle: None, settles_for_nearest: false, jams_before: None }
    }

    /// This place, or else the nearest that the robot can reach.
    pub fn near(position: Point) -> Self {
        Self { settles_for_nearest: true, ..Self::at(position) }
    }

    /// As [`near`](Self::near), but a robot that no gap lets through drives to its [`Jam`](crate::planning::Jam).
    pub(crate) fn or_jam(position: Point, angle: Option<f64>) -> Self {
        Self {
            angle,
            jams_before: Some(Destination::Goal(position, angle)),
            ..Self::near(position)
        }
    }

    /// The same goal, at this angle.
    pub fn with_angle(self, angle: Option<f64>) -> Self {
        Self { angle, ..self }
    }
}

/// A robot's task: what it has been told to do. It stays when it is done.
#[derive(Component, Reflect, Clone, Copy, Debug, PartialEq)]
#[reflect(Component)]
#[doc(alias = "task")]
#[non_exhaustive]
pub enum Errand {
    /// Nothing.
    Rest,
    /// To turn in place to this angle, in degrees.
    TurnTo(f64),
    /// To get to a goal.
    Reach(Goal),
    /// To act out a puzzle's answer, whatever is in the way.
    Perform,
}

/// How a robot's [`Errand`] is going.
#[derive(Component, Reflect, Clone, Copy, Debug, PartialEq, Eq)]
#[reflect(Component)]
#[non_exhaustive]
pub enum Status {
    /// It stands still, because it has no route that is known to be free and to serve its errand.
    Planning,
    /// It follows its route, unless the [`Clock`](super::Clock) is paused.
    Driving,
    /// It has nothing to do.
    Resting,
    /// It is at its goal.
    Arrived,
    /// It has gone as far as it will, until the world changes.
    Stuck(NoWay),
}

impl Status {
    /// Whether the robot will stay where it is until something changes.
    pub fn has_stopped(self) -> bool {
        !matches!(self, Self::Planning | Self::Driving)
    }
}
