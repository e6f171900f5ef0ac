//! The planner's question and its answers.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::geometry::{Point, Rotation, TICKS_PER_UNIT, to_five_decimals};

/// A configuration.
///
/// Where a robot's reference point is, and how the robot is turned.
#[doc(alias = "configuration")]
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct Pose {
    /// The reference point.
    pub position: Point,
    /// In degrees, counter-clockwise. Not wrapped, so a difference gives a turn's direction.
    pub angle: f64,
}

impl Pose {
    /// The pose at a position and an angle in degrees.
    pub const fn new(position: Point, angle: f64) -> Self {
        Self { position, angle }
    }

    /// Where some points of a robot are when it stands here. Those beyond the grid are left out.
    pub fn carry(self, points: &[Point]) -> Vec<Point> {
        let rotation = Rotation::by_degrees(self.angle);
        let position =
            |point: &Point| self.position.to_ticks() + rotation.apply(point.to_ticks()).round();
        points.iter().map(position).flat_map(Point::nearest).collect()
    }

    /// The pose at a fraction `t` of the way to another, from 0 to 1, rounded to the grid.
    pub fn towards(self, other: Self, t: f64) -> Self {
        let position = self.position.to_ticks().lerp(other.position.to_ticks(), t);
        let position = Point::nearest(position).unwrap_or(self.position);
        Self { position, angle: self.angle + (other.angle - self.angle) * t }
    }
}

/// In units and degrees.
impl fmt::Debug for Pose {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let position = format_args!("{}", self.position);
        f.debug_struct("Pose").field("position", &position).field("angle", &self.angle).finish()
    }
}

/// In units, and with the angle unless that is 0.
impl fmt::Display for Pose {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match to_five_decimals(self.angle) {
            0.0 => write!(f, "{}", self.position),
            angle => write!(f, "{} at {angle}°", self.position),
        }
    }
}

/// At angle 0.
impl From<Point> for Pose {
    fn from(position: Point) -> Self {
        Self::new(position, 0.0)
    }
}

/// A planning query.
///
/// Where a robot starts and where it is to go.
#[doc(alias = "query")]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trip {
    /// Where it starts.
    pub start: Pose,
    /// Where its reference point is to be.
    pub goal: Point,
    /// The angle that it is to have there, in degrees. With `None` any will do.
    pub goal_angle: Option<f64>,
}

impl Trip {
    /// A trip that may end at any angle.
    pub fn new(start: impl Into<Pose>, goal: Point) -> Self {
        Self { start: start.into(), goal, goal_angle: None }
    }

    /// The same trip, ending at this angle.
    pub fn with_goal_angle(self, goal_angle: Option<f64>) -> Self {
        Self { goal_angle, ..self }
    }

    /// The pose at the goal. Where any angle will do, it has that of the start.
    pub fn goal_pose(self) -> Pose {
        Pose::new(self.goal, self.goal_angle.unwrap_or(self.start.angle))
    }
}

/// Why a [`Trip`] cannot be made. The first reason that holds is given.
#[doc(alias = "no path")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, thiserror::Error)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum NoWay {
    /// The robot overlaps something where it starts.
    #[error("the robot does not fit at the start")]
    StartBlocked,
    /// The robot would overlap something at the goal, at each angle that it may have there.
    #[error("the robot does not fit at the goal")]
    GoalBlocked,
    /// The robot fits at both ends, but no motion joins them.
    #[error("there is no path from the start to the goal")]
    NoPath,
    /// The answer would need more than [`GROWN_EDGES`](super::limits::GROWN_EDGES). There may be a
    /// path.
    #[error(
        "the obstacles, grown by this robot, have more edges than the limit of 24 million: \
         simplify the map, or use a robot with fewer corners or turn steps"
    )]
    TooLarge,
}

/// A path in configuration space.
///
/// Poses one after another. From each to the next the robot slides straight or turns in place.
#[doc(alias = "path")]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Vec<Pose>", into = "Vec<Pose>")]
pub struct Motion {
    poses: Vec<Pose>,
}

impl Motion {
    /// A motion from `start` through the other poses. Repeats are dropped, but a robot that stays
    /// where it is still has a start and an end.
    pub fn new(start: Pose, rest: impl IntoIterator<Item = Pose>) -> Self {
        let mut poses: Vec<Pose> = std::iter::once(start).chain(rest).collect();
        poses.dedup();
        if poses.len() == 1 {
            poses.push(start);
        }
        Self { poses }
    }

    /// Slides from `start` through the waypoints.
    pub fn sliding(start: Pose, waypoints: impl IntoIterator<Item = Point>) -> Self {
        Self::new(start, waypoints.into_iter().map(|position| Pose { position, ..start }))
    }

    /// At least two poses, from the start to the end.
    pub fn poses(&self) -> &[Pose] {
        &self.poses
    }

    /// The first pose.
    pub fn start(&self) -> Pose {
        self.poses[0]
    }

    /// The last pose.
    pub fn end(&self) -> Pose {
        self.poses[self.poses.len() - 1]
    }

    /// The pose before and the pose after each move.
    pub fn moves(&self) -> impl Iterator<Item = (Pose, Pose)> {
        self.poses.windows(2).map(|ends| (ends[0], ends[1]))
    }

    /// The length of the reference point's way, in units.
    pub fn length(&self) -> f64 {
        let ticks: f64 = self.moves().map(|(from, to)| from.position.distance(to.position)).sum();
        ticks / TICKS_PER_UNIT
    }
}

impl From<Motion> for Vec<Pose> {
    fn from(motion: Motion) -> Self {
        motion.poses
    }
}

impl TryFrom<Vec<Pose>> for Motion {
    type Error = &'static str;

    fn try_from(poses: Vec<Pose>) -> Result<Self, Self::Error> {
        Ok(Self::new(*poses.first().ok_or("a motion needs a pose")?, poses))
    }
}
