//! What a player hands in.

use crate::geometry::Point;
use crate::planning::{Motion, Pose, Robot};

/// A player's answer, finished or not. With serde it has the form that a level's `solution` has.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Answer {
    /// For Route, Careful and Piano: the robot's moves from its start.
    Moves(Vec<Move>),
    /// For Clear the way: the crates that have moved. For Sieve: the pieces that are placed.
    Pieces(Vec<Placement>),
    /// For Sofa: the robot's corners, where it stands at the start.
    Outline(Vec<Point>),
}

/// One move of a robot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Move {
    /// Straight to this place.
    Slide(Point),
    /// In place, by so many steps counter-clockwise.
    Turn(i32),
}

impl Move {
    /// Where the move takes a robot, whatever is in the way.
    pub fn apply(self, robot: &Robot, from: Pose) -> Pose {
        match self {
            Self::Slide(position) => Pose { position, ..from },
            Self::Turn(steps) => {
                let full_turn = f64::from(robot.turn_steps().unwrap_or(1));
                Pose { angle: from.angle + f64::from(steps) * 360.0 / full_turn, ..from }
            }
        }
    }

    /// The motion that some moves make, whatever is in the way.
    pub fn motion(moves: &[Self], robot: &Robot, start: Pose) -> Motion {
        let advance = |pose: &mut Pose, next: &Self| {
            *pose = next.apply(robot, *pose);
            Some(*pose)
        };
        Motion::new(start, moves.iter().scan(start, advance))
    }
}

/// Where a crate or a piece is put.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Placement {
    /// Its place in the puzzle's list, from 0.
    pub piece: usize,
    /// Where its middle is, and how it is turned.
    pub pose: Pose,
}

impl Placement {
    /// A piece at a pose.
    pub fn new(piece: usize, pose: Pose) -> Self {
        Self { piece, pose }
    }
}
