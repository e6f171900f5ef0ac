//! What the screen says about each kind of puzzle, its scores and its misses.

use crate::level::{Kind, Miss};
use crate::planning::{Blocker, NoWay, RobotError};

pub(super) struct Wording {
    /// For a level that has no brief.
    pub rule: &'static str,
    /// Above the score, while the player works.
    pub measure: &'static str,
    /// What earns the first star, where no score is asked for.
    pub task: &'static str,
    pub gestures: &'static [&'static str],
}

impl Wording {
    pub fn of(kind: Kind) -> Self {
        let drawing = &["Click: add a waypoint", "Drag: move it", "Right-click: remove it"];
        match kind {
            Kind::Route => Self {
                rule: "Draw a way to the goal. Shorter earns more stars.",
                measure: "Length so far",
                task: "arrive",
                gestures: drawing,
            },
            Kind::Careful => Self {
                rule: "Draw a way to the goal that keeps far from everything.",
                measure: "Least gap",
                task: "arrive",
                gestures: drawing,
            },
            Kind::Piano => Self {
                rule: "Slide and turn the load to the goal, in few moves.",
                measure: "Moves so far",
                task: "arrive",
                gestures: &[
                    "Click: slide",
                    "Knob, wheel, Q, E: turn",
                    "Drag a stop: move it",
                    "Right-click: remove it",
                ],
            },
            Kind::Clear => Self {
                rule: "Shift the crates until there is a way. Shift them little.",
                measure: "Shifted so far",
                task: "clear a way",
                gestures: &[
                    "Drag: shift a crate",
                    "Right-click: put it back",
                    "Knob, wheel, Q, E: turn it",
                ],
            },
            Kind::Sieve => Self {
                rule: "Stop the marked robots with few pieces, and let the others pass.",
                measure: "Pieces used",
                task: "sort them",
                gestures: &[
                    "Drag: place a piece",
                    "Right-click: take it out",
                    "Knob, wheel, Q, E: turn it",
                ],
            },
            Kind::Sofa => Self {
                rule: "Shape the largest sofa that still gets to the goal.",
                measure: "Area",
                task: "get through",
                gestures: &[
                    "Drag a corner: move it",
                    "Right-click: remove it",
                    "Drag an edge: add a corner",
                ],
            },
        }
    }
}

/// It is rounded to the worse side, so that it never seems to meet a threshold that it misses.
pub(super) fn score(kind: Kind, score: f64) -> String {
    // As much as the stars forgive, in hundredths.
    const GRACE: f64 = 0.01;
    let hundredths = match kind {
        Kind::Piano | Kind::Sieve => return format!("{score:.0}"),
        _ if kind.wants_more() => (100.0 * score + GRACE).floor(),
        _ => (100.0 * score - GRACE).ceil().abs(),
    };
    format!("{:.2}", hundredths / 100.0)
}

pub(super) fn threshold(kind: Kind, threshold: f64) -> String {
    format!("{} {threshold}", if kind.wants_more() { "at least" } else { "at most" })
}

pub(super) fn explain(kind: Kind, miss: Miss) -> &'static str {
    match (miss, kind) {
        (Miss::Unsuited, _) => "This answer does not suit the puzzle. Start over.",
        (Miss::Collides(..), Kind::Piano) => "The load bumps into something at the cross.",
        (Miss::Collides(..), _) => "The robot bumps into something at the cross.",
        (Miss::FallsShort, _) => "The way stops short. End it on the green dot.",
        (Miss::WrongAngle, _) => "The right place, but the wrong angle. Turn to match the goal.",
        (Miss::Overlaps(_, hit), _) if hit.with == Blocker::Bounds => {
            "That reaches out of the room at the cross."
        }
        (Miss::Overlaps(..), Kind::Clear) => "That crate overlaps something at the cross.",
        (Miss::Overlaps(..), _) => "That piece overlaps something at the cross.",
        (Miss::Trespasses(..), _) => "Pieces must keep out of the rings round starts and goals.",
        (Miss::NoWay(_, NoWay::StartBlocked), Kind::Sofa) => "The sofa starts inside a wall.",
        (Miss::NoWay(_, NoWay::GoalBlocked), Kind::Sofa) => "The sofa does not fit the goal zone.",
        (Miss::NoWay(_, NoWay::NoPath), Kind::Sofa) => "This sofa finds no way through.",
        (Miss::NoWay(_, NoWay::StartBlocked), _) => "Something stands on the robot's start.",
        (Miss::NoWay(_, NoWay::GoalBlocked), _) => "Something stands on the robot's goal.",
        (Miss::NoWay(_, NoWay::NoPath), Kind::Sieve) => "A robot that must pass is shut out.",
        (Miss::NoWay(_, NoWay::NoPath), _) => "No gap lets the robot through yet.",
        (Miss::GetsThrough(_), _) => "A robot that must be stopped has found a way through.",
        (Miss::BadOutline(RobotError::Outline(_)), _) => {
            "The outline must go round some area, and never cross itself."
        }
        (Miss::BadOutline(RobotError::Corners(_)), _) => "The outline has too many corners.",
        (Miss::BadOutline(_), _) => "No sofa can be made in that size.",
        (Miss::OutsideZone(_), _) => "Every corner must lie in the start zone.",
        (Miss::TooThin(_), _) => "Too thin: the red disc must fit everywhere inside.",
        (Miss::NoStar, Kind::Sofa) => "It gets through, but it is too small for a star.",
        (Miss::NoStar, _) => "That works, but the score is not enough for a star.",
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::level::Thresholds;

    #[test]
    fn a_score_reads_as_meeting_a_threshold_exactly_if_it_does() {
        let stars = Thresholds::new(None, 2.5, 2.5);
        for kind in [Kind::Route, Kind::Sofa] {
            for exact in [0.0, 2.496, 2.4998, 2.49995, 2.5, 2.50005, 2.5002, 2.504] {
                let shown: f64 = score(kind, exact).parse().unwrap();
                assert_eq!(stars.earned(kind, shown), stars.earned(kind, exact), "{kind} {exact}");
            }
        }
        assert_eq!(score(Kind::Route, 0.0), "0.00");
    }
}
