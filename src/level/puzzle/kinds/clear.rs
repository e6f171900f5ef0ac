//! Clear the way: the player lifts crates and sets them down, and the planner must then find a way.

use serde::{Deserialize, Deserializer};

use crate::geometry::TICKS_PER_UNIT;
use crate::level::art::Material;
use crate::level::file::art::asset;
use crate::level::file::layout::{Flow, Node, posed};
use crate::level::file::piece::{self, PieceEntry};
use crate::level::file::values::{Angle, Position, pieces};
use crate::level::puzzle::placing::{check_count, check_names, furnish};
use crate::level::puzzle::spec::Spec;
use crate::level::{Answer, Miss, Mission, Piece, Placement, Verdict};
use crate::planning::Pose;

pub(super) const SPEC: Spec = Spec {
    name: "clear",
    rule: "Shift the crates until there is a way. Shift them little.",
    wants_more: false,
    is_count: false,
    optimal_method: None,
    waits_at_end: false,
    blank_answer: |_| Answer::Pieces(Vec::new()),
};

/// A piece that stands in the room from the start.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Crate {
    /// Its shape.
    pub piece: Piece,
    /// Where it stands at first.
    pub home: Pose,
    pub(crate) material: Option<Material>,
}

impl Crate {
    /// A piece that stands at a pose.
    pub fn new(piece: Piece, home: Pose) -> Self {
        Self { piece, home, material: None }
    }

    /// The mean distance of its corners from where they were, in units. So a shift costs its length,
    /// and a turn costs too.
    pub fn cost_to(&self, pose: Pose) -> f64 {
        let (before, after) = (self.piece.corners_at(self.home), self.piece.corners_at(pose));
        let ticks: f64 = before.iter().zip(&after).map(|(&from, &to)| from.distance(to)).sum();
        ticks / before.len().max(1) as f64 / TICKS_PER_UNIT
    }
}

pub(super) fn check(crates: &[Crate], _: &[Mission]) -> Result<(), String> {
    check_count(crates.len())
}

pub(super) fn play(
    crates: &[Crate],
    robots: &[Mission],
    answer: &Answer,
    verdict: &mut Verdict,
) -> Result<(), Miss> {
    let Answer::Pieces(moved) = answer else { return Err(Miss::Unsuited) };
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
    let mut answers = verdict.send_robots(robots).into_iter().enumerate();
    answers.try_for_each(|(robot, answer)| answer.map_err(|why| Miss::NoWay(robot, why)))
}

#[derive(Deserialize)]
#[serde(rename = "Clear", deny_unknown_fields)]
struct Entry {
    #[serde(deserialize_with = "pieces")]
    crates: Vec<CrateEntry>,
}

#[derive(Deserialize)]
#[serde(rename = "Crate", deny_unknown_fields)]
struct CrateEntry {
    shape: PieceEntry,
    at: Position,
    #[serde(default)]
    angle: Angle,
    material: Option<Material>,
}

pub(super) fn read<'de, D: Deserializer<'de>>(fields: D) -> Result<Vec<Crate>, D::Error> {
    let one = |it: CrateEntry| Crate {
        piece: it.shape.0,
        home: Pose::new(it.at.0, it.angle.0),
        material: it.material,
    };
    Ok(Entry::deserialize(fields)?.crates.into_iter().map(one).collect())
}

pub(super) fn write(crates: &[Crate]) -> Node {
    let one = |one: &Crate| {
        posed(piece::write(&one.piece).named("shape"), one.home, asset("material", one.material))
    };
    Node::list(Flow::Lines, crates.iter().map(one)).named("crates").inside("Clear")
}
