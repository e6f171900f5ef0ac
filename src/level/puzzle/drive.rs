//! Route, Careful and Piano: the player drives, and the motion checker watches.

use super::{Kind, Miss, Move, Verdict};
use crate::geometry::TICKS_PER_UNIT;
use crate::level::Mission;
use crate::planning::{Fault, Motion, MotionChecker, TOLERANCE};

pub(super) fn play(
    kind: Kind,
    mission: &Mission,
    moves: &[Move],
    verdict: &mut Verdict,
) -> Result<(), Miss> {
    let Mission { robot, trip } = mission;
    let motion = Move::motion(moves, robot, trip.start);
    let checker = MotionChecker::new(&verdict.room, robot);
    verdict.score = match kind {
        Kind::Careful => checker.clearance(&motion),
        Kind::Piano => motion.moves().filter(|(from, to)| from != to).count() as f64,
        _ => motion.length(),
    };

    let run = &mut verdict.runs[0];
    match checker.check(&motion) {
        Ok(()) => run.motion = motion,
        Err(Fault::Collision(index, collision)) => {
            let before = motion.poses()[..=index].iter().copied();
            run.motion = Motion::new(trip.start, before.chain([collision.pose]));
            return Err(Miss::Collides(index, collision));
        }
        Err(_) => return Err(Miss::Unsuited),
    }
    let end = run.motion.end();
    if end.position.distance(trip.goal) > TOLERANCE * TICKS_PER_UNIT {
        return Err(Miss::FallsShort);
    }
    let full_turn = robot.turn_steps().unwrap_or(1) as i32;
    let is_met =
        |angle: f64| robot.steps_in(angle - end.angle).is_some_and(|steps| steps % full_turn == 0);
    run.arrives = trip.goal_angle.is_none_or(is_met);
    run.arrives.then_some(()).ok_or(Miss::WrongAngle)
}
