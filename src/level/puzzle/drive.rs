//! Route, Careful and Piano: the player drives, and the motion checker watches.

use super::spec::require;
use super::{Answer, Miss, Move, Verdict};
use crate::geometry::TICKS_PER_UNIT;
use crate::level::Mission;
use crate::planning::{Fault, Motion, MotionChecker, Pose, TOLERANCE};

pub(super) fn check_slides(mission: &Mission) -> Result<(), String> {
    require(mission.robot.turn_steps().is_none(), "the robot must not have turn_steps")
}

pub(super) fn play(
    mission: &Mission,
    answer: &Answer,
    verdict: &mut Verdict,
    score: fn(&Motion, &MotionChecker) -> f64,
) -> Result<(), Miss> {
    let Answer::Moves(moves) = answer else { return Err(Miss::Unsuited) };
    let Mission { robot, trip, .. } = mission;
    let motion = Move::motion(moves, robot, trip.start);
    let checker = MotionChecker::new(&verdict.room, robot);
    verdict.score = score(&motion, &checker);

    let run = &mut verdict.runs[0];
    match checker.check(&motion) {
        Ok(()) => run.motion = motion,
        Err(Fault::Collision(index, collision)) => {
            let before = &motion.poses()[..=index];
            let halt = just_before(collision.pose, before[index], &checker);
            run.motion = Motion::new(trip.start, before.iter().copied().chain([halt]));
            return Err(Miss::Collides(index, collision));
        }
        Err(_) => return Err(Miss::Unsuited),
    }
    mission.check_arrival(run.motion.end())?;
    run.arrives = true;
    Ok(())
}

/// A pose where the robot still fits, on its way from a free one to the first where it does not.
fn just_before(blocked: Pose, free: Pose, checker: &MotionChecker) -> Pose {
    let mut back = (1..=32).rev().map(|halvings| blocked.towards(free, 0.5_f64.powi(halvings)));
    back.find(|&pose| checker.check_pose(pose).is_ok()).unwrap_or(free)
}

impl Mission {
    /// Whether a pose is at the goal, and at its angle if it has one.
    pub(crate) fn check_arrival(&self, end: Pose) -> Result<(), Miss> {
        let Self { robot, trip, .. } = self;
        if end.position.distance(trip.goal) > TOLERANCE * TICKS_PER_UNIT {
            return Err(Miss::FallsShort);
        }
        let full_turn = robot.turn_steps().unwrap_or(1) as i32;
        let is_met = |angle: f64| {
            robot.steps_in(angle - end.angle).is_some_and(|steps| steps % full_turn == 0)
        };
        trip.goal_angle.is_none_or(is_met).then_some(()).ok_or(Miss::WrongAngle)
    }
}
