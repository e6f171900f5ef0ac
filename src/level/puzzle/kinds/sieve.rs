//! Sieve: the player places pieces that let some robots through and provably stop the others.

use serde::{Deserialize, Deserializer};

use crate::geometry::{Point, TICKS_PER_UNIT, ring};
use crate::level::file::layout::{Flow, Node, number};
use crate::level::file::piece::{self, PieceEntry};
use crate::level::file::values::pieces;
use crate::level::puzzle::placing::{check_count, check_names, furnish};
use crate::level::puzzle::spec::{Spec, require};
use crate::level::{Answer, Miss, Mission, Piece, Verdict};
use crate::planning::{NoWay, TOLERANCE};

pub(super) const SPEC: Spec = Spec {
    name: "sieve",
    rule: "Stop the marked robots with few pieces, and let the others pass.",
    wants_more: false,
    is_count: true,
    optimal_method: None,
    waits_at_end: false,
    blank_answer: |_| Answer::Pieces(Vec::new()),
};

/// The settings of a Sieve.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sieve {
    /// What the player may place, each once and at its fixed size.
    pub pieces: Vec<Piece>,
    /// The robots to stop, by their places in the level from 0. The others must get through.
    pub stop: Vec<usize>,
    /// How far pieces keep from each start and goal, in units beyond that robot's reach.
    pub keep_out: f64,
}

impl Sieve {
    /// Settings with these pieces, robots to stop and margin.
    pub fn new(pieces: Vec<Piece>, stop: Vec<usize>, keep_out: f64) -> Self {
        Self { pieces, stop, keep_out }
    }

    /// The middle and the radius of each disc that no piece may reach into.
    pub(in crate::level) fn keep_out_discs(
        &self,
        robots: &[Mission],
    ) -> impl Iterator<Item = (Point, f64)> {
        robots.iter().flat_map(|mission| {
            let radius = mission.robot.reach() + self.keep_out;
            [(mission.trip.start.position, radius), (mission.trip.goal, radius)]
        })
    }
}

pub(super) fn check(sieve: &Sieve, robots: &[Mission]) -> Result<(), String> {
    let robots = robots.len();
    if sieve.stop.is_empty() || sieve.stop.iter().any(|&robot| robot >= robots) {
        return Err(format!("stop must list some of the robots 0 to {}", robots - 1));
    }
    let is_legal = (0.0..f64::INFINITY).contains(&sieve.keep_out);
    require(is_legal, "keep_out must be finite and not negative")?;
    check_count(sieve.pieces.len())
}

pub(super) fn play(
    sieve: &Sieve,
    robots: &[Mission],
    answer: &Answer,
    verdict: &mut Verdict,
) -> Result<(), Miss> {
    let Answer::Pieces(placed) = answer else { return Err(Miss::Unsuited) };
    check_names(placed, sieve.pieces.len())?;
    verdict.score = placed.len() as f64;
    let pieces: Vec<_> =
        placed.iter().map(|&placed| (&sieve.pieces[placed.piece], placed)).collect();
    furnish(verdict, &pieces, (0..pieces.len()).rev())?;
    for (piece, placed) in pieces {
        let corners = piece.corners_at(placed.pose);
        if let Some((middle, _)) =
            sieve.keep_out_discs(robots).find(|&zone| reaches_into(&corners, zone))
        {
            return Err(Miss::Trespasses(placed.piece, middle));
        }
    }
    for (robot, answer) in verdict.send_robots(robots).into_iter().enumerate() {
        match (answer, sieve.stop.contains(&robot)) {
            (Ok(()), false) | (Err(NoWay::NoPath), true) => {}
            (Ok(()), true) => return Err(Miss::GetsThrough(robot)),
            (Err(why), _) => return Err(Miss::NoWay(robot, why)),
        }
    }
    Ok(())
}

fn reaches_into(outline: &[Point], (middle, radius): (Point, f64)) -> bool {
    let (place, too_near) = (middle.to_ticks(), (radius - TOLERANCE) * TICKS_PER_UNIT);
    ring::winding_number(outline, middle) != Some(0)
        || ring::edges(outline).any(|edge| edge.distance_to(place) < too_near)
}

#[derive(Deserialize)]
#[serde(rename = "Sieve", deny_unknown_fields)]
struct Entry {
    #[serde(deserialize_with = "pieces")]
    pieces: Vec<PieceEntry>,
    stop: Vec<usize>,
    keep_out: f64,
}

pub(super) fn read<'de, D: Deserializer<'de>>(fields: D) -> Result<Sieve, D::Error> {
    let Entry { pieces, stop, keep_out } = Entry::deserialize(fields)?;
    Ok(Sieve::new(pieces.into_iter().map(|entry| entry.0).collect(), stop, keep_out))
}

pub(super) fn write(sieve: &Sieve) -> Node {
    let fields = [
        Node::list(Flow::Fit, sieve.pieces.iter().map(piece::write)).named("pieces"),
        Node::list(Flow::Fill, sieve.stop.iter().map(Node::word)).named("stop"),
        number(sieve.keep_out).named("keep_out"),
    ];
    Node::record("Sieve", Flow::Lines, fields)
}
