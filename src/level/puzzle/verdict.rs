//! What the judge says of an answer.

use crate::geometry::Point;
use crate::level::Mission;
use crate::planning::{Collision, Method, Motion, NoWay, Planner, Pose, Robot, RobotError, Room};

/// An answer's score, its stars, and what happens when it is played.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Verdict {
    /// From 1 to 3 stars, or why there are none.
    pub outcome: Result<u8, Miss>,
    /// What the puzzle's [`Kind`](super::Kind) measures. An answer that loses has a score too.
    pub score: f64,
    /// The level's obstacles, then the crates in their order or the pieces in the answer's.
    pub room: Room,
    /// What each robot does there.
    pub runs: Vec<Run>,
}

/// What one robot does when an answer is played.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Run {
    /// The level's robot, or in Sofa the player's.
    pub robot: Robot,
    /// It ends just before the first collision. A robot that has no way stays at its start.
    pub motion: Motion,
    /// Whether the motion ends at the goal.
    pub arrives: bool,
}

impl Run {
    pub(super) fn standing(robot: Robot, start: Pose) -> Self {
        Self { robot, motion: Motion::new(start, []), arrives: false }
    }
}

/// Why an answer earns no star. Robots, pieces and moves are counted from 0, and from 1 in messages.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Miss {
    /// It is an answer to another puzzle: of another kind, or with pieces that this one lacks.
    #[error("the answer does not suit this puzzle")]
    Unsuited,
    /// In this move the robot runs into something.
    #[error("in move {}, the robot collides at {}", .0 + 1, .1.spot)]
    Collides(usize, Collision),
    /// The way ends somewhere else than at the goal.
    #[error("the way does not end at the goal")]
    FallsShort,
    /// The way ends at the goal, but not at its angle.
    #[error("the robot ends at the wrong angle")]
    WrongAngle,
    /// This piece overlaps an obstacle or another piece, or reaches past the bounds.
    #[error("piece {} does not fit: it overlaps something at {}", .0 + 1, .1.spot)]
    Overlaps(usize, Collision),
    /// This piece reaches into the zone round a start or a goal, whose middle this is.
    #[error("piece {} is too near to the start or goal at {}", .0 + 1, .1)]
    Trespasses(usize, Point),
    /// This robot should get through, and does not; or should be stopped on its way, and is buried.
    #[error("robot {}: {}", .0 + 1, .1)]
    NoWay(usize, NoWay),
    /// This robot should be stopped, and is not.
    #[error("robot {} gets through", .0 + 1)]
    GetsThrough(usize),
    /// The outline makes no robot.
    #[error(transparent)]
    BadOutline(RobotError),
    /// This corner of the outline lies outside the start zone.
    #[error("the corner {0} lies outside the start zone")]
    OutsideZone(Point),
    /// The outline is thinner than the puzzle allows, near this point.
    #[error("the outline is too thin near {0}")]
    TooThin(Point),
    /// The answer keeps the rules, but its score does not earn the first star.
    #[error("the score does not earn the first star")]
    NoStar,
}

impl Verdict {
    /// Before anything has been played.
    pub(super) fn new(room: Room, robots: &[Mission]) -> Self {
        let standing = |mission: &Mission| Run::standing(mission.robot.clone(), mission.trip.start);
        let runs = robots.iter().map(standing).collect();
        Self { outcome: Err(Miss::Unsuited), score: 0.0, room, runs }
    }

    /// From 0 to 3.
    pub fn stars(&self) -> u8 {
        self.outcome.unwrap_or(0)
    }

    /// Has the planner drive each robot, and returns whether each gets through.
    pub(super) fn send_robots(&mut self, robots: &[Mission]) -> Vec<Result<(), NoWay>> {
        let send = |(run, mission): (&mut Run, &Mission)| {
            let planner = Planner::new(self.room.clone(), mission.robot.clone());
            run.motion = planner.plan(mission.trip, Method::Shortest)?;
            run.arrives = true;
            Ok(())
        };
        self.runs.iter_mut().zip(robots).map(send).collect()
    }
}
