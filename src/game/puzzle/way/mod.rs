//! Route, Careful and Piano: the player makes the robot's way, move by move.

mod hand;
mod paint;

use bevy::math::DVec2;
use bevy::prelude::*;

use super::turntable::{Load, Turntable};
use super::{PuzzleSystems, kind_is};
use crate::game::scene::Actor;
use crate::geometry::place_of;
use crate::level::{Answer, Kind, Mission, Move};
use crate::planning::{Collision, Motion, MotionChecker, Pose, Robot};
use crate::sim::{Attempt, RobotPlanner};

pub(super) fn plugin(app: &mut App) {
    let systems =
        (follow_answer.in_set(PuzzleSystems::Follow), draft_way.in_set(PuzzleSystems::Direct));
    app.add_systems(Update, systems.run_if(kind_is(KINDS)));
    app.init_resource::<Way>().add_plugins((hand::plugin, paint::plugin));
}

const KINDS: &[Kind] = &[Kind::Route, Kind::Careful, Kind::Piano];
/// Halving a slide so often finds a place on it to well within a pixel.
const HALVINGS: usize = 14;

/// The player's moves, laid out. A verdict says the same, but comes a frame too late for a drag.
#[derive(Resource, Default)]
struct Way {
    moves: Vec<Move>,
    /// The start, and the pose after each move.
    poses: Vec<Pose>,
    /// The first move that collides.
    bump: Option<(usize, Collision)>,
    /// How many moves the next one comes after. A load that turns waits before its first bump, and
    /// goes on from there.
    kept: usize,
    /// In Careful: where the robot comes nearest to anything.
    closest_shave: Option<Pose>,
}

impl Way {
    fn new(moves: &[Move], mission: &Mission, checker: &MotionChecker) -> Self {
        let mut poses = vec![mission.trip.start];
        for (index, next) in moves.iter().enumerate() {
            poses.push(next.apply(&mission.robot, poses[index]));
        }
        let collide = |(index, ends): (usize, &[Pose])| {
            Some((index, checker.first_collision(ends[0], ends[1])?))
        };
        let bump = poses.windows(2).enumerate().find_map(collide);
        let waits_at = bump.filter(|_| mission.robot.turn_steps().is_some());
        let kept = waits_at.map_or(moves.len(), |(index, _)| index);
        Self { moves: moves.to_vec(), poses, bump, kept, closest_shave: None }
    }

    /// Where the next move starts.
    fn tip(&self) -> Pose {
        self.poses[self.kept]
    }

    fn places(&self) -> Vec<DVec2> {
        self.poses.iter().map(|pose| place_of(pose.position)).collect()
    }

    /// As far as the robot gets.
    fn driven(&self) -> Motion {
        let clear = self.bump.map_or(self.moves.len(), |(index, _)| index);
        let rest = self.poses[1..=clear].iter().copied();
        Motion::new(self.poses[0], rest.chain(self.bump.map(|(_, hit)| hit.pose)))
    }

    fn extended(&self, next: Move, robot: &Robot) -> Answer {
        merged(self.moves[..self.kept].iter().copied().chain([next]), robot)
    }

    /// Without the turn that is made at a stop, or if there is none, without the stop.
    fn without(&self, stop: usize, robot: &Robot) -> Option<Answer> {
        let has_turn = matches!(self.moves.get(stop), Some(Move::Turn(_)));
        let mut moves = self.moves.clone();
        moves.remove(if has_turn { stop } else { stop.checked_sub(1)? });
        Some(merged(moves, robot))
    }
}

/// Turns in a row become one move, and none if they cancel.
fn merged(moves: impl IntoIterator<Item = Move>, robot: &Robot) -> Answer {
    let full_turn = robot.turn_steps().unwrap_or(1) as i32;
    let mut merged = Vec::new();
    for mut next in moves {
        if let (Some(&Move::Turn(before)), Move::Turn(steps)) = (merged.last(), next) {
            merged.pop();
            next = Move::Turn((before + steps) % full_turn);
        }
        merged.extend((next != Move::Turn(0)).then_some(next));
    }
    Answer::Moves(merged)
}

/// The first pose of a motion at which the gap is least.
fn closest_shave(motion: &Motion, checker: &MotionChecker) -> Option<Pose> {
    let least = checker.clearance(motion) + 1e-4;
    let is_reached = |from, to| checker.clearance(&Motion::new(from, [to])) <= least;
    let (mut before, mut after) = motion.moves().find(|&(from, to)| is_reached(from, to))?;
    for _ in 0..HALVINGS {
        let middle = before.towards(after, 0.5);
        *(if is_reached(before, middle) { &mut after } else { &mut before }) = middle;
    }
    Some(after)
}

fn follow_answer(
    attempt: Res<Attempt>,
    planner: Single<&RobotPlanner>,
    mut way: ResMut<Way>,
    mut turntable: ResMut<Turntable>,
) {
    let (Answer::Moves(moves), true) = (attempt.answer(), attempt.is_changed()) else { return };
    let (mission, checker) = (&attempt.level().robots[0], planner.checker());
    *way = Way::new(moves, mission, checker);
    if attempt.puzzle().kind() == Kind::Careful && way.bump.is_none() && !moves.is_empty() {
        way.closest_shave = closest_shave(&way.driven(), checker);
    }
    turntable.load = mission.robot.turn_steps().map(|steps| Load {
        pose: way.tip(),
        step: 360.0 / f64::from(steps),
        reach: Some(mission.robot.reach()),
    });
}

/// The swept band and the narrowest place are then those of the player's way.
fn draft_way(way: Res<Way>, mut actor: Single<&mut Actor>) {
    actor.set_draft((!way.moves.is_empty()).then(|| way.driven()));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Point;
    use crate::planning::RobotShape;

    #[test]
    fn turns_in_a_row_merge_and_those_that_cancel_vanish() {
        use Move::{Slide, Turn};
        let robot = Robot::new(RobotShape::Disc(1.0)).unwrap().with_turn_steps(Some(8)).unwrap();
        let slide = Slide(Point::ORIGIN);
        let moves = [Turn(1), Turn(2), slide, Turn(-1), Turn(1), slide, Turn(7), Turn(1)];
        assert_eq!(merged(moves, &robot), Answer::Moves(vec![Turn(3), slide, slide]));
    }
}
