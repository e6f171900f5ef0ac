//! Clear the way: the player lifts crates and sets them down, and the planner must then find a way.

use super::placing::{check_names, furnish};
use super::{Miss, Piece, Placement, Verdict};
use crate::geometry::TICKS_PER_UNIT;
use crate::level::Level;
use crate::planning::Pose;

/// A piece that stands in the room from the start.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Crate {
    /// Its shape.
    pub piece: Piece,
    /// Where it stands at first.
    pub home: Pose,
}

impl Crate {
    /// A piece that stands at a pose.
    pub fn new(piece: Piece, home: Pose) -> Self {
        Self { piece, home }
    }

    /// The mean distance of its corners from where they were, in units. So a shift costs its length,
    /// and a turn costs too.
    pub fn cost_to(&self, pose: Pose) -> f64 {
        let (before, after) = (self.piece.corners_at(self.home), self.piece.corners_at(pose));
        let ticks: f64 = before.iter().zip(&after).map(|(&from, &to)| from.distance(to)).sum();
        ticks / before.len().max(1) as f64 / TICKS_PER_UNIT
    }
}

pub(super) fn play(
    level: &Level,
    crates: &[Crate],
    moved: &[Placement],
    verdict: &mut Verdict,
) -> Result<(), Miss> {
    check_names(moved, crates.len())?;
    let at_home = |(index, one): (usize, &'_ Crate)| Placement::new(index, one.home);
    let mut standing: Vec<_> =
        crates.iter().map(|one| &one.piece).zip(crates.iter().enumerate().map(at_home)).collect();
    for &placed in moved {
        standing[placed.piece].1 = placed;
        verdict.score += crates[placed.piece].cost_to(placed.pose);
    }
    // Of two crates that overlap, the one that was moved last is to blame.
    let suspects = moved.iter().rev().map(|placed| placed.piece).chain(0..crates.len());
    furnish(verdict, &standing, suspects)?;
    let mut answers = verdict.send_robots(level).into_iter().enumerate();
    answers.try_for_each(|(robot, answer)| answer.map_err(|why| Miss::NoWay(robot, why)))
}
