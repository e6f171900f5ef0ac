//! Sieve: the player places pieces that let some robots through and provably stop the others.

use super::placing::{check_names, furnish};
use super::{Miss, Piece, Placement, Verdict};
use crate::geometry::{Point, TICKS_PER_UNIT, ring};
use crate::level::Level;
use crate::planning::{NoWay, TOLERANCE};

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
    pub fn zones(&self, level: &Level) -> impl Iterator<Item = (Point, f64)> {
        level.robots.iter().flat_map(|mission| {
            let radius = mission.robot.reach() + self.keep_out;
            [(mission.trip.start.position, radius), (mission.trip.goal, radius)]
        })
    }

    pub(super) fn check(&self, robots: usize) -> Result<(), String> {
        if self.stop.is_empty() || self.stop.iter().any(|&robot| robot >= robots) {
            return Err(format!("stop must list some of the robots 0 to {}", robots - 1));
        }
        let is_legal = (0.0..f64::INFINITY).contains(&self.keep_out);
        is_legal.then_some(()).ok_or_else(|| "keep_out must be finite and not negative".to_owned())
    }

    pub(super) fn play(
        &self,
        level: &Level,
        placed: &[Placement],
        verdict: &mut Verdict,
    ) -> Result<(), Miss> {
        check_names(placed, self.pieces.len())?;
        verdict.score = placed.len() as f64;
        let pieces: Vec<_> =
            placed.iter().map(|&placed| (&self.pieces[placed.piece], placed)).collect();
        furnish(verdict, &pieces, (0..pieces.len()).rev())?;
        for (piece, placed) in pieces {
            let corners = piece.corners_at(placed.pose);
            if let Some((middle, _)) = self.zones(level).find(|&zone| reaches_into(&corners, zone))
            {
                return Err(Miss::Trespasses(placed.piece, middle));
            }
        }
        for (robot, answer) in verdict.send_robots(level).into_iter().enumerate() {
            match (answer, self.stop.contains(&robot)) {
                (Ok(()), false) | (Err(NoWay::NoPath), true) => {}
                (Ok(()), true) => return Err(Miss::GetsThrough(robot)),
                (Err(why), _) => return Err(Miss::NoWay(robot, why)),
            }
        }
        Ok(())
    }
}

fn reaches_into(outline: &[Point], (middle, radius): (Point, f64)) -> bool {
    let (place, too_near) = (middle.to_ticks(), (radius - TOLERANCE) * TICKS_PER_UNIT);
    ring::winding_number(outline, middle) != Some(0)
        || ring::edges(outline).any(|edge| edge.distance_to(place) < too_near)
}
