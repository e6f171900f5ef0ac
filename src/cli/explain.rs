//! What people are told when there is no motion.

use wiggle_room::formats::{Imported, printable};
use wiggle_room::planning::{Blocker, NoWay, Planner, Pose, Trip};

use super::view::View;

/// So many of a part's selectors are named.
const MOST_SELECTORS: usize = 7;

pub(super) struct Explainer<'a> {
    pub(super) planner: &'a Planner,
    pub(super) imported: &'a Imported,
    pub(super) view: View,
}

impl Explainer<'_> {
    /// Why there is no motion, in a few sentences.
    pub(super) fn explain(&self, trip: Trip, why: NoWay) -> String {
        let goal = trip.goal_pose();
        let cause = match why {
            NoWay::StartBlocked => format!("The start is blocked{}", self.obstruction(trip.start)),
            NoWay::GoalBlocked => format!("The goal is blocked{}", self.obstruction(goal)),
            _ if self.planner.robot().steps_in(goal.angle - trip.start.angle).is_none() => {
                let [from, to] = [trip.start.angle, goal.angle].map(|it| self.view.angle(it));
                return format!(
                    "No path: the robot cannot turn from {from}° to {to}° by whole steps. See --turn-steps."
                );
            }
            _ => "No path: the robot fits at the start and at the goal, but cannot get through."
                .to_owned(),
        };
        match self.advice(trip, why) {
            Some(advice) => format!("{cause} {advice}"),
            None => cause,
        }
    }

    /// The flag that might change the answer, for a file that was imported.
    pub(super) fn advice(&self, trip: Trip, why: NoWay) -> Option<String> {
        let blocker = |pose| self.planner.checker().check_pose(pose).err().map(|hit| hit.with);
        let blocker = match why {
            NoWay::StartBlocked => Some(blocker(trip.start)?),
            NoWay::GoalBlocked => Some(blocker(trip.goal_pose())?),
            _ => None,
        };
        let Some(Blocker::Obstacle(index)) = blocker else {
            let advice = "The bounds hug the shapes: --margin DISTANCE leaves room round them.";
            return self.imported.has_tight_bounds.then(|| advice.to_owned());
        };
        let selectors = self.imported.selectors_of(self.imported.part_of(index)?);
        let (own, others) = selectors.split_first()?;
        // The part's own names say most, and then those of its groups.
        let mut others: Vec<_> = others.iter().collect();
        others.sort_by_key(|it| matches!(it.key(), "paint" | "width"));
        let flags = std::iter::once(own).chain(others).take(MOST_SELECTORS);
        let flags: Vec<_> = flags.map(|it| format!("--skip {}", it.to_argument())).collect();
        let wider = match flags[1..].join(", ").as_str() {
            "" => String::new(),
            wider => format!(" So do these, with all else that they match: {wider}"),
        };
        Some(printable(&format!("{} drops the part in the way.{wider}", flags[0])))
    }

    fn obstruction(&self, pose: Pose) -> String {
        let Self { planner, view, .. } = self;
        let what = match planner.checker().check_pose(pose).map_err(|hit| (hit.with, hit.spot)) {
            Ok(()) => "is pressed into something".to_owned(),
            Err((Blocker::Obstacle(index), spot)) => {
                format!("overlaps obstacle {} at {}", index + 1, view.point(spot))
            }
            Err(_) => "reaches past the bounds".to_owned(),
        };
        let instead = match planner.nearest_free(pose) {
            Ok(Some(free)) => format!("The nearest free place is {}.", view.point(free)),
            Err(_) => "The room is too large to look for a free place.".to_owned(),
            Ok(None) => format!("At {}° it fits nowhere in this room.", view.angle(pose.angle)),
        };
        format!(": at {} the robot {what}. {instead}", view.point(pose.position))
    }
}
