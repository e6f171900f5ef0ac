//! Planning in a part of a large room, by relaxation and refinement.
//!
//! A small polygon inscribed in the robot has a cheap free space that holds the robot's own, at every
//! angle. No path is shorter than its path there. So the robot's true space is built only in the
//! [`Corridor`] where that relaxed space has paths within some limit, and an answer within the limit is
//! the best of all. Otherwise the limit grows.

use std::sync::Arc;

use super::corridor::Corridor;
use super::path::length_of;
use super::space::{Located, NUDGE};
use super::spaces::BodyKind;
use super::{ConfigurationSpace, NoWay, Planner};
use crate::geometry::{NoTrace, Point, TICKS_PER_UNIT, TriangleId};

/// The first limit is longer than the relaxed path by so many of the robot's reaches.
const FIRST_SLACK: f64 = 1.0;
/// From one corridor to the next, the slack grows by up to this factor, and the area by about its root.
const GROWTH: f64 = 8.0;
/// A regular polygon of so many sides is within half a percent of its circle.
const ROUND: usize = 32;
/// The fewest triangles that are tried as a pocket round an end.
const SMALLEST_POCKET: usize = 32;

/// What is to be planned. Each method is given a planner that knows a part of the room, or all of it.
pub(super) trait Problem {
    type Answer;
    /// An answer may cost so many times the best.
    const SUBOPTIMALITY: f64;

    /// An answer and its cost in ticks, which is no less than its length. Answers that cost more than
    /// `to_beat` may be missed.
    fn solve(&self, local: &Planner, to_beat: f64) -> Option<(Self::Answer, f64)>;

    /// Whether the robot can get from one end (0 or 1) neither to the other, nor out of the corridor.
    fn is_shut_in(&self, local: &Planner, end: usize) -> bool;
}

pub(super) struct Relaxation<'a> {
    planner: &'a Planner,
    space: Arc<ConfigurationSpace>,
    /// In ticks.
    reach: f64,
}

impl<'a> Relaxation<'a> {
    /// `None` unless the robot's reference point lies well inside it.
    pub fn new(planner: &'a Planner) -> Option<Self> {
        // A turning robot's layers cost far more than this space, so a tighter bound pays.
        Self::with_sides(planner, if planner.robot().turns_visibly() { 8 } else { 4 })
    }

    fn with_sides(planner: &'a Planner, sides: usize) -> Option<Self> {
        let space = planner.derived_space(BodyKind::Inscribed(sides), 0.0)?;
        Some(Self { planner, space, reach: planner.robot().reach() * TICKS_PER_UNIT })
    }

    /// One by an almost round polygon, if this one's path takes a gap that is too narrow for that.
    pub fn tighter(&self, [from, to]: [Point; 2], lower_bound: f64) -> Option<Self> {
        let ends = self.space.locate_ends(from, to).ok()?;
        let limit = lower_bound + FIRST_SLACK * self.reach;
        let local = self.within(&self.space.triangles_between(ends, limit));
        let round = Relaxation::with_sides(local.as_ref().unwrap_or(self.planner), ROUND)?;
        round.lower_bound([from, to]).is_err().then(|| Self::with_sides(self.planner, ROUND))?
    }

    /// Whether the robot fits at a point, at any of some angles.
    pub fn fits(&self, point: Point, angles: impl IntoIterator<Item = f64>) -> bool {
        self.space.contains(point) && {
            let corridor = Corridor::around(self.planner.room(), self.body_reach(), point);
            let local = self.planner.within(corridor);
            angles.into_iter().any(|angle| local.space(angle).contains(point))
        }
    }

    /// In ticks. No path of the robot is shorter.
    pub fn lower_bound(&self, [from, to]: [Point; 2]) -> Result<f64, NoWay> {
        self.space.shortest_path(from, to, &mut NoTrace).map(|path| length_of(&path))
    }

    /// For ends at which the robot fits, and their [`lower_bound`](Self::lower_bound). With the answer
    /// comes the planner that found it, unless that is the whole room's. An answer that is known
    /// already is returned unless a cheaper one is found.
    pub fn refine<P: Problem>(
        &self,
        problem: &P,
        [from, to]: [Point; 2],
        lower_bound: f64,
        known: Option<(P::Answer, f64)>,
    ) -> Result<(P::Answer, Option<Planner>), NoWay> {
        let mut best = known.map(|(answer, cost)| (answer, cost, None));
        let ends = self.space.locate_ends(from, to)?;
        let (mut limit, mut pocket) = (lower_bound, SMALLEST_POCKET);
        let mut next_limit = lower_bound + FIRST_SLACK * self.reach;
        loop {
            let to_beat = best.as_ref().map_or(f64::INFINITY, |best| best.1);
            let enough = to_beat / P::SUBOPTIMALITY;
            if enough <= limit {
                break;
            }
            limit = next_limit.min(enough);
            next_limit = lower_bound + GROWTH * (limit - lower_bound);
            let triangles = self.space.triangles_between(ends, limit + 8.0 * NUDGE);
            let local = self.within(&triangles);
            let found = problem.solve(local.as_ref().unwrap_or(self.planner), to_beat);
            let is_all = local.as_ref().is_none_or(Planner::is_closed);
            // Of equals the later, whose corridor holds every path that ties with it.
            let found = found.map(|(answer, cost)| (answer, cost, local));
            best = found.into_iter().chain(best).min_by(|a, b| a.1.total_cmp(&b.1));
            if is_all {
                break;
            }
            while best.is_none() && pocket <= 2 * triangles.len() {
                if self.has_pocket(problem, ends, pocket) {
                    return Err(NoWay::NoPath);
                }
                pocket *= 4;
            }
        }
        best.map(|(answer, _, local)| (answer, local)).ok_or(NoWay::NoPath)
    }

    /// Where there is no path, one end mostly lies in a small part of the room. Widening the corridor
    /// would find that late.
    fn has_pocket(&self, problem: &impl Problem, ends: [Located; 2], triangles: usize) -> bool {
        let local = |end: usize| self.within(&self.space.triangles_round(ends[end], triangles));
        (0..2).any(|end| local(end).is_some_and(|local| problem.is_shut_in(&local, end)))
    }

    /// `None` if the whole room is no more work.
    fn within(&self, triangles: &[TriangleId]) -> Option<Planner> {
        let (room, mesh) = (self.planner.room(), self.space.triangulation());
        let corridor = Corridor::of_triangles(room, self.body_reach(), mesh, triangles);
        (corridor.corner_count() < room.corner_count()).then(|| self.planner.within(corridor))
    }

    /// The tangents that stand for the arcs of a turn reach a little farther than the robot.
    fn body_reach(&self) -> i32 {
        (1.02 * self.reach) as i32
    }
}
