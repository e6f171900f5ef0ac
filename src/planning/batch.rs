//! Many trips at once: on all cores, and with the indexes that they pay for.

use super::{Method, Motion, NoWay, Planner, Trip};
use crate::geometry::parallel;

/// So many trips of a batch show what the rest will cost.
const SAMPLE: usize = 32;

impl Planner {
    /// The answers to many trips, in order, found on all cores. They are those of
    /// [`plan`](Self::plan), but a batch that pays for an index gets one. Once a trip is
    /// [`NoWay::TooLarge`], those after it may get that answer untried.
    pub fn plan_all(&self, trips: &[Trip], method: Method) -> Vec<Result<Motion, NoWay>> {
        self.plan_all_counting(trips, method, || {})
    }

    /// As [`plan_all`](Self::plan_all), with a call after each answer for a display of progress.
    pub fn plan_all_counting(
        &self,
        trips: &[Trip],
        method: Method,
        count_one: impl Fn() + Sync,
    ) -> Vec<Result<Motion, NoWay>> {
        let plan = |&trip: &Trip| {
            let answer = self.plan(trip, method);
            count_one();
            answer
        };
        // One at a time until all that they share is built, or each thread would build it. For a
        // robot that turns, any trip may need new layers, and those are built on all cores.
        let mut answers = Vec::with_capacity(trips.len());
        if trips.len() >= SAMPLE {
            self.expect_many_trips();
        }
        for trip in trips {
            let answer = answers.push_mut(plan(trip));
            if *answer == Err(NoWay::TooLarge) {
                answers.resize(trips.len(), Err(NoWay::TooLarge));
                break;
            }
            if answer.is_ok()
                && self.robot().turn_steps().is_none()
                && (method.row().maximises_clearance || !self.prefers_corridors(trip.start.angle))
            {
                break;
            }
        }
        let rest = &trips[answers.len()..];
        // The safest way needs no landmarks, and for a disc not even a space.
        let Some(first) = rest.first().filter(|_| !method.row().maximises_clearance) else {
            answers.extend(parallel::map(rest, plan));
            return answers;
        };
        let (sample, rest) = rest.split_at(rest.len().min(SAMPLE));
        let Ok(space) = self.try_space(first.start.angle) else {
            answers.extend(sample.iter().chain(rest).map(plan));
            return answers;
        };
        let reached_before = space.nodes_reached();
        answers.extend(parallel::map(sample, plan));
        space.prepare_for(rest.len(), (space.nodes_reached() - reached_before) / sample.len());
        answers.extend(parallel::map(rest, plan));
        answers
    }
}
