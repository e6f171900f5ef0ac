//! Has each version of the answer judged, and makes the world show it.

use std::sync::Arc;

use bevy::prelude::*;

use super::{Attempt, Finished, Phase};
use crate::level::{Miss, Rules, Run, Verdict};
use crate::planning::{Destination, Motion, NoWay, Pose, Robot};
use crate::sim::job::Job;
use crate::sim::own::OwnRobot;
use crate::sim::script::Script;
use crate::sim::spawn::set_obstacles;
use crate::sim::steps::Steps;
use crate::sim::{Errand, Goal, RobotId, Route, Status, Workshop};

/// Apart from [`Attempt`], so that looking for a verdict does not count as a change to that.
#[derive(Resource, Default)]
pub(super) struct Judge(Job<u64, Verdict>);

pub(in crate::sim) fn begin(world: &mut World, attempt: Attempt) {
    world.insert_resource(attempt);
    world.insert_resource(Judge::default());
}

pub(in crate::sim) fn end(world: &mut World) {
    world.remove_resource::<Attempt>();
    world.remove_resource::<Judge>();
}

pub(super) fn ask_for_verdict(
    attempt: Res<Attempt>,
    mut judge: ResMut<Judge>,
    workshop: Res<Workshop>,
) {
    if attempt.is_changed() {
        let (level, puzzle, answer) =
            (Arc::clone(&attempt.level), attempt.puzzle().clone(), attempt.answer().clone());
        judge.0.ask(&workshop, attempt.revision, move || puzzle.judge(&level, &answer));
    }
}

/// A late verdict is shown too, so that the room follows a drag. Only a current one is acted out.
pub(super) fn receive_verdict(
    mut attempt: ResMut<Attempt>,
    mut judge: ResMut<Judge>,
    workshop: Res<Workshop>,
) {
    if let Some(judged) = judge.0.any_answer(&workshop) {
        attempt.judged = Some(judged);
        attempt.is_staged = false;
    }
}

pub(super) fn set_scene(
    mut attempt: ResMut<Attempt>,

    robots: Query<(Entity, &RobotId, &Robot)>,
    mut commands: Commands,
) {
    let Some(verdict) = attempt.latest_verdict().filter(|_| !attempt.is_staged) else { return };
    let is_starting = attempt.phase == Phase::Judging && attempt.verdict().is_some();
    let room = verdict.room.clone();
    commands.queue(move |world: &mut World| set_obstacles(world, room.obstacles()));
    for (entity, &RobotId(index), shape) in &robots {
        let Some(run) = verdict.runs.get(index as usize) else { continue };
        let mut robot = commands.entity(entity);
        if run.robot != *shape {
            robot.insert(run.robot.clone());
        }
        let motion = if attempt.skips_replay {
            Motion::new(run.motion.end(), [])
        } else {
            run.motion.clone()
        };
        let pose = if is_starting { motion.start() } else { waiting_pose(&attempt, verdict, run) };
        robot.insert((pose, Steps::new(&run.robot, pose.angle), Errand::Rest));
        match (is_starting, fallback_goal(&attempt, verdict, index as usize)) {
            (false, _) => {}
            (true, Some(goal)) => _ = robot.insert(Errand::Reach(goal)),
            (true, None) => _ = robot.insert((Errand::Perform, script(verdict, run, motion))),
        }
    }
    attempt.is_staged = true;
    if is_starting {
        attempt.phase = Phase::Running;
    }
}

pub(super) fn finish(
    mut attempt: ResMut<Attempt>,
    robots: Query<&Status, Without<OwnRobot>>,
    mut finished: MessageWriter<Finished>,
) {
    if attempt.phase == Phase::Running && robots.iter().all(|status| status.has_stopped()) {
        attempt.phase = Phase::Finished;
        finished.write(Finished { stars: attempt.verdict().map_or(0, Verdict::stars) });
    }
}

/// A piano stands where the player's moves have taken it, so that the lenses show its angle.
fn waiting_pose(attempt: &Attempt, verdict: &Verdict, run: &Run) -> Pose {
    match (attempt.puzzle().kind().spec().waits_at_end, verdict.outcome) {
        (true, Err(Miss::Collides(index, _))) => run.motion.poses()[index],
        (true, _) => run.motion.end(),
        _ => run.motion.start(),
    }
}

/// A robot for which the planner finds no way still drives to where it jams, to show what stops it.
fn fallback_goal(attempt: &Attempt, verdict: &Verdict, robot: usize) -> Option<Goal> {
    let were_sent = matches!(
        verdict.outcome,
        Ok(_) | Err(Miss::NoStar | Miss::NoWay(..) | Miss::GetsThrough(_))
    );
    let trip = attempt.level.robots.get(robot)?.trip;
    let goal = match &attempt.puzzle().rules {
        Rules::Sofa(sofa) => Goal {
            jams_before: Some(Destination::Zone(sofa.goal_zone)),
            ..Goal::near(sofa.goal_zone.centre())
        },
        _ => Goal::or_jam(trip.goal, trip.goal_angle),
    };
    (were_sent && !verdict.runs[robot].arrives).then_some(goal)
}

fn script(verdict: &Verdict, run: &Run, motion: Motion) -> Script {
    let route = |ending| Route::new(&verdict.room, motion, ending);
    Script(match verdict.outcome {
        _ if run.arrives => route(Status::Arrived),
        Err(Miss::Collides(_, hit)) => route(Status::Stuck(NoWay::NoPath)).obstructed_by(Some(hit)),
        _ => route(Status::Resting),
    })
}
