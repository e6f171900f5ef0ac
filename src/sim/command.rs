//! What can be asked of the world, and why it may say no.

use bevy::prelude::{Event, Message};

use super::{Goal, ObstacleId, Play, RobotId};
use crate::geometry::{Point, Rect, Vector};
use crate::level::Level;
use crate::planning::limits::AngleError;
use crate::planning::{Method, Obstacle, ObstacleError, Pose, Robot, RobotError};

/// A change to the world. Commands are carried out in order, at the end of the frame.
#[derive(Message, Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Command {
    /// Replaces all obstacles and robots. Ids count from 0 in the level's order, each robot sets
    /// out for its goal, and the first is selected. Entities of your own stay, with the ids after those.
    Load(Level),
    /// Loads a level that has a puzzle, and begins an [`Attempt`](super::Attempt) at it. Until the
    /// next `Load`, obstacles and robots change only through `Play`.
    Begin(Level),
    /// Does something in the puzzle.
    Play(Play),
    /// Replaces the bounds and all obstacles, whose ids then count from 0 in this order. Robots stay,
    /// and so do obstacles of your own, with the ids after those.
    SetRoom(Rect, Vec<Obstacle>),
    /// Adds an obstacle under the next id.
    AddObstacle(Obstacle),
    /// Shifts an obstacle. A robot that it then covers is stuck.
    MoveObstacle(ObstacleId, Vector),
    /// Takes an obstacle away.
    RemoveObstacle(ObstacleId),
    /// Adds a resting robot under the next id.
    AddRobot(Robot, Pose),
    /// Gives a robot another shape, or other turn steps.
    ChangeRobot(RobotId, Robot),
    /// Takes a robot away.
    RemoveRobot(RobotId),
    /// Lifts a robot and sets it down, whether it fits there or not. It keeps its goal.
    Place(RobotId, Pose),
    /// Gives a robot a goal, which it keeps and plans for anew whenever the world changes.
    /// Like `Turn` and `Stop`, it takes away a [`Target`](super::Target) and a [`Patrol`](super::Patrol).
    Send(RobotId, Goal),
    /// A robot gives up its goal and turns by so many steps counter-clockwise, or as many of them
    /// as it has room for. They add to a turn that is under way.
    Turn(RobotId, i32),
    /// A robot gives up its goal. If it is between two steps of a turn, it goes on to one of them.
    Stop(RobotId),
    /// Chooses the robot that the [`Derived`](super::Derived) resources describe.
    Select(RobotId),
    /// Chooses how all robots find their way.
    UseMethod(Method),
    /// Holds all robots where they are. They still plan.
    Pause,
    /// Lets them drive again.
    Resume,
}

/// Triggered when a level has replaced the last, so that whatever was made from that is dropped.
#[derive(Event)]
pub(crate) struct Loaded;

/// The error of a [`Command`] that was not carried out. It is a message, and the world is as before.
#[doc(alias = "CommandError")]
#[derive(Message, Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// No obstacle has this id.
    #[error("there is no obstacle with the id {}", .0.0)]
    NoSuchObstacle(ObstacleId),
    /// No robot has this id.
    #[error("there is no robot with the id {}", .0.0)]
    NoSuchRobot(RobotId),
    /// There would be more than [`limits::ROBOTS`](crate::planning::limits::ROBOTS).
    #[error("there would be more robots than the limit of 1,000")]
    TooManyRobots,
    /// There would be more than [`limits::OBSTACLE_CORNERS`](crate::planning::limits::OBSTACLE_CORNERS).
    #[error("the obstacles would have more corners than the limit of 2 million")]
    TooManyCorners,
    /// The obstacle would not be valid.
    #[error(transparent)]
    Obstacle(#[from] ObstacleError),
    /// This place lies beyond [`limits::COORDINATE`](crate::planning::limits::COORDINATE).
    #[error("{0} lies beyond the limit of ±5,000")]
    OutOfRange(Point),
    /// An angle is not finite, or too large.
    #[error(transparent)]
    Angle(#[from] AngleError),
    /// The level has no puzzle, or none has been begun.
    #[error("there is no puzzle to play")]
    NoPuzzle,
    /// The command would go round a puzzle's rules.
    #[error("in a puzzle, the world changes only through the answer")]
    InPuzzle,
    /// The edit or the answer is for another kind of puzzle, or names a part that the answer lacks.
    #[error("that does not suit the answer so far")]
    UnsuitedEdit,
    /// The robot has no turn steps.
    #[error("this robot only slides")]
    OnlySlides,
    /// The robot would not be valid in the app's lengths.
    #[error(transparent)]
    Robot(#[from] RobotError),
    /// A level has this speed, which is outside [`limits::SPEED`](crate::planning::limits::SPEED).
    #[error("{0:?} is out of range: a speed is a number from 0.001 to 100,000")]
    Speed(f64),
}
