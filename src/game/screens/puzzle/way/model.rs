//! The player's moves, laid out as poses.

use bevy::math::DVec2;
use bevy::prelude::*;

use crate::game::scene::{Footprint, RobotView};
use crate::game::screens::puzzle::rotation::{Rotatable, RotationControl};
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::geometry::position_of;
use crate::level::{Answer, Mission, Move};
use crate::planning::{Collision, Motion, MotionChecker, Pose, Robot};
use crate::sim::{Attempt, RobotPlanner};

pub(super) fn plugin(app: &mut App) {
    let systems =
        (follow_answer.in_set(PuzzleSystems::Follow), draft_way.in_set(PuzzleSystems::Style));
    app.add_systems(Update, systems);
}

/// The player's moves, laid out. A verdict says the same, but comes a frame too late for a drag.
#[derive(Component, Default)]
pub(crate) struct Way {
    pub moves: Vec<Move>,
    /// The start, and the pose after each move.
    pub poses: Vec<Pose>,
    /// The first move that collides.
    pub bump: Option<(usize, Collision)>,
    /// How many moves the next one comes after. A load that turns waits before its first bump, and
    /// goes on from there.
    pub kept: usize,
}

impl Way {
    pub fn new(moves: &[Move], mission: &Mission, checker: &MotionChecker) -> Self {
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
        Self { moves: moves.to_vec(), poses, bump, kept }
    }

    /// How many moves come before the first bump.
    pub fn free_moves(&self) -> usize {
        self.bump.map_or(self.moves.len(), |(index, _)| index)
    }

    /// Where the robot is shown: at the last stop that it gets to.
    pub fn stand(&self) -> Pose {
        self.poses[self.free_moves()]
    }

    pub fn arrives(&self, mission: &Mission) -> bool {
        self.bump.is_none() && mission.check_arrival(self.stand()).is_ok()
    }

    /// Where the next move starts.
    pub fn tip(&self) -> Pose {
        self.poses[self.kept]
    }

    pub fn positions(&self) -> Vec<DVec2> {
        self.poses.iter().map(|pose| position_of(pose.position)).collect()
    }

    /// As far as the robot gets.
    pub fn driven(&self) -> Motion {
        let rest = self.poses[1..=self.free_moves()].iter().copied();
        Motion::new(self.poses[0], rest.chain(self.bump.map(|(_, hit)| hit.pose)))
    }

    pub fn extended(&self, next: Move, robot: &Robot) -> Answer {
        merged(self.moves[..self.kept].iter().copied().chain([next]), robot)
    }

    /// Without the turn that is made at a stop, or if there is none, without the stop.
    pub fn without(&self, stop: usize, robot: &Robot) -> Option<Answer> {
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

fn follow_answer(
    attempt: Res<Attempt>,
    robot: Single<(&RobotPlanner, &Footprint)>,
    mut way: Single<&mut Way>,
    mut rotation: Single<&mut RotationControl>,
) {
    let (Answer::Moves(moves), true) =
        (attempt.answer(), attempt.is_changed() || way.poses.is_empty())
    else {
        return;
    };
    let (mission, (planner, footprint)) = (&attempt.level().robots[0], *robot);
    **way = Way::new(moves, mission, planner.checker());

    rotation.target = mission.robot.turn_steps().map(|steps| Rotatable {
        pose: way.tip(),
        step: 360.0 / f64::from(steps),
        footprint: Some(footprint.clone()),
    });
}

/// The swept band and the narrowest place are then those of the player's way.
fn draft_way(way: Single<&Way>, mut shown: Single<&mut RobotView>) {
    shown.set_draft((!way.moves.is_empty()).then(|| way.driven()));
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
