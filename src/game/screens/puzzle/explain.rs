//! What the player is told about a miss.

use super::kinds;
use crate::level::{Kind, Miss};
use crate::planning::{Blocker, NoWay, RobotError};

pub(super) fn explain(kind: Kind, miss: Miss) -> &'static str {
    (kinds::spec(kind).explain)(miss).unwrap_or_else(|| explain_in_general(miss))
}

fn explain_in_general(miss: Miss) -> &'static str {
    match miss {
        Miss::Unsuited => "This answer does not suit the puzzle. Start over.",
        Miss::Collides(..) => "The robot bumps into something at the cross.",
        Miss::FallsShort => "The way stops short. Take the robot to the green outline.",
        Miss::WrongAngle => "The right place, but the wrong angle. Turn until the two arrows meet.",
        Miss::Overlaps(_, hit) if hit.with == Blocker::Bounds => {
            "That reaches out of the room at the cross."
        }
        Miss::Overlaps(..) => "That piece overlaps something at the cross.",
        Miss::Trespasses(..) => "Pieces must keep out of the rings round starts and goals.",
        Miss::NoWay(_, NoWay::StartBlocked) => "Something stands on the robot's start.",
        Miss::NoWay(_, NoWay::GoalBlocked) => "Something stands on the robot's goal.",
        Miss::NoWay(_, NoWay::NoPath) => "No gap lets the robot through yet.",
        Miss::NoWay(_, NoWay::TooLarge) => "This is too large for the planner to work out.",
        Miss::GetsThrough(_) => "A robot that must be stopped has found a way through.",
        Miss::BadOutline(RobotError::Outline(_)) => {
            "The outline must go round some area, and never cross itself."
        }
        Miss::BadOutline(RobotError::Corners(_)) => "The outline has too many corners.",
        Miss::BadOutline(_) => "No sofa can be made in that size.",
        Miss::OutsideZone(_) => "Every corner must lie in the start zone.",
        Miss::TooThin(_) => "Too thin: the red disc must fit everywhere inside.",
        Miss::NoStar => "That works, but the score is not enough for a star.",
    }
}
