//! What people are told when there is no motion.

use wiggle_room::planning::{Blocker, NoWay, Planner, Pose, Trip};

/// Why there is no motion, in a sentence or two.
pub(super) fn explain(planner: &Planner, trip: Trip, why: NoWay) -> String {
    let goal = trip.goal_pose();
    match why {
        NoWay::StartBlocked => format!("The start is blocked{}", obstruction(planner, trip.start)),
        NoWay::GoalBlocked => format!("The goal is blocked{}", obstruction(planner, goal)),
        _ if planner.robot().steps_in(goal.angle - trip.start.angle).is_none() => format!(
            "No path: the robot cannot turn from {}° to {}° by whole steps. See --turn-steps.",
            trip.start.angle, goal.angle
        ),
        _ => "No path: the robot fits at the start and at the goal, but cannot get through."
            .to_owned(),
    }
}

fn obstruction(planner: &Planner, pose: Pose) -> String {
    let what = match planner.checker().check_pose(pose).map_err(|hit| (hit.with, hit.spot)) {
        Ok(()) => "is pressed into something".to_owned(),
        Err((Blocker::Obstacle(index), spot)) => {
            format!("overlaps obstacle {} at {spot}", index + 1)
        }
        Err(_) => "reaches past the bounds".to_owned(),
    };
    let instead = match planner.nearest_free(pose) {
        Ok(Some(free)) => format!("The nearest free place is {free}."),
        Ok(None) => format!("At {}° it fits nowhere in this room.", pose.angle),
        Err(_) => "The room is too large to look for a free place.".to_owned(),
    };
    format!(": at {} the robot {what}. {instead}", pose.position)
}
