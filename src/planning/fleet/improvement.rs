//! Large neighbourhood search (Li and others 2021): lowers the sum of arrival times.
//!
//! It takes a delayed agent and a few of those that are in the way of its shortest motion, plans them
//! again in another order, and keeps the result if their sum is lower. Work is counted in search steps,
//! not in seconds, so every run gives the same.

use super::schedule::Schedule;
use crate::planning::timed::Heed;

/// The most agents that are planned again at once.
const NEIGHBOURHOOD: usize = 4;
/// The search steps that are spent for each agent, and the least and the most in all.
const STEPS_EACH: usize = 1_500;
const STEPS: [usize; 2] = [300_000, 3_000_000];
/// An agent is left alone after so many tries in a row have gained nothing.
const PATIENCE: u32 = 8;
/// A delay or a gain below this fraction of the time for a robot's diameter is none.
const NEGLIGIBLE: f64 = 0.01;

/// It reports the fraction of its work that is done.
pub(super) fn improve(schedule: &mut Schedule, report: impl Fn(f64)) {
    let count = schedule.members.len();
    let (first_step, budget) =
        (schedule.searcher.steps, (STEPS_EACH * count).clamp(STEPS[0], STEPS[1]));
    let mut failures = vec![0; count];
    while schedule.searcher.steps - first_step < budget {
        let negligible = |it: usize| {
            schedule.members[it].course.as_ref().map_or(0.0, |it| NEGLIGIBLE * it.beat())
        };
        let promise = |it: usize| schedule.delay(it) / f64::from(1 + failures[it]).powi(2);
        let delayed =
            (0..count).filter(|&it| failures[it] < PATIENCE && schedule.delay(it) > negligible(it));
        let Some(agent) = delayed.max_by(|&a, &b| promise(a).total_cmp(&promise(b))) else {
            return;
        };
        let least_gain = negligible(agent);
        if failures[agent] == 2 {
            schedule.retime(agent);
        }
        let group = neighbourhood(schedule, agent, failures[agent]);
        failures[agent] =
            if replan(schedule, &group, least_gain) { 0 } else { failures[agent] + 1 };
        report(((schedule.searcher.steps - first_step) as f64 / budget as f64).min(1.0));
    }
}

/// The agent and some that are in its way, in the order in which they are to be planned.
fn neighbourhood(schedule: &mut Schedule, agent: usize, failures: u32) -> Vec<usize> {
    let alone = schedule.members[agent].course.as_ref().map(|it| it.timed(schedule.start_time));
    let mut group = alone.map(|it| schedule.in_the_way(agent, &it)).unwrap_or_default();
    // Whoever crosses its goal last holds it up however fast it is.
    let last = group.pop_if(|_| failures.is_multiple_of(2));
    schedule.random.shuffle(&mut group);
    group.splice(..0, last);
    group.truncate(if failures == 1 { 0 } else { schedule.random.usize(1..NEIGHBOURHOOD) });
    let position = if failures < 3 { 0 } else { schedule.random.usize(..=group.len()) };
    group.insert(position, agent);
    group
}

/// Whether the group's new motions are better, and so have been kept.
fn replan(schedule: &mut Schedule, group: &[usize], least_gain: f64) -> bool {
    let mut allowance = group.iter().map(|&agent| schedule.delay(agent)).sum::<f64>() - least_gain;
    let before = Vec::from_iter(group.iter().map(|&agent| schedule.clear(agent)));
    let is_better = group.iter().all(|&agent| {
        let motion = schedule.search(agent, schedule.soonest(agent) + allowance, Heed::All);
        motion.is_some_and(|motion| {
            schedule.assign(agent, motion);
            allowance -= schedule.delay(agent);
            true
        })
    });
    if !is_better {
        for (&agent, motion) in group.iter().zip(before) {
            motion.into_iter().for_each(|motion| schedule.assign(agent, motion));
        }
    }
    is_better
}
