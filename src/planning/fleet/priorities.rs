//! Prioritised planning (Erdmann and Lozano-Pérez 1987), with reordering.
//!
//! Agents are planned one by one around those before them, the shortest trip first. One that fails is
//! put first, and only those in its way are planned again. No order solves a swap in which each must
//! give way to the other, so an agent that is put first again also waits, or steps aside, before it
//! sets out. If some are left over, revised prioritised planning (Čáp and others 2015) is tried too:
//! there everyone keeps off the starts of those that come later.

use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Arc;

use glam::DVec2;

use super::schedule::Schedule;
use crate::geometry::{Point, TICKS_PER_UNIT};
use crate::planning::timed::{Course, Heed, Query};
use crate::planning::{Method, Pose, TimedMotion, Trip, limits};

/// Gives each agent a motion or strands it. It reports how many are left to do.
pub(super) fn plan(schedule: &mut Schedule, report: impl Fn(usize)) {
    let (mut order, hopeless): (Vec<usize>, Vec<usize>) =
        (0..schedule.members.len()).partition(|&it| schedule.members[it].course.is_some());
    hopeless.into_iter().for_each(|agent| schedule.strand(agent));
    order.sort_by(|&a, &b| schedule.soonest(a).total_cmp(&schedule.soonest(b)));
    with_reordering(schedule, &order, report);
    let found = place_stranded(schedule, &order);
    if found < order.len() {
        let first_try = Vec::from_iter(order.iter().map(|&agent| schedule.clear(agent)));
        order.iter().for_each(|&agent| schedule.strand(agent));
        if place_stranded(schedule, &order) < found {
            for (&agent, motion) in order.iter().zip(first_try) {
                match motion {
                    Some(motion) => {
                        schedule.clear(agent);
                        schedule.assign(agent, motion);
                    }
                    None => schedule.strand(agent),
                }
            }
        }
    }
}

fn with_reordering(schedule: &mut Schedule, order: &[usize], report: impl Fn(usize)) {
    order.iter().for_each(|&agent| schedule.hold(agent));
    let mut waiting = VecDeque::from_iter(order.iter().copied());
    let mut reorderings = vec![0; schedule.members.len()];
    while let Some(agent) = waiting.pop_front() {
        if let Some(motion) = schedule.search(agent, f64::INFINITY, Heed::All) {
            schedule.assign(agent, motion);
        } else {
            let may_go_first = reorderings[agent] < limits::REORDERINGS
                && schedule.searcher.steps < limits::REORDERING_STEPS;
            let motion =
                may_go_first.then(|| go_first(schedule, agent, reorderings[agent])).flatten();
            reorderings[agent] += 1;
            let claim = motion.clone().unwrap_or_else(|| schedule.standing(agent));
            for other in schedule.in_the_way(agent, &claim).into_iter().rev() {
                schedule.hold(other);
                waiting.push_front(other);
            }
            match motion {
                Some(motion) => schedule.assign(agent, motion),
                None => schedule.strand(agent),
            }
        }
        report(waiting.len());
    }
}

/// Plans stranded agents around all others until none gains a motion. Returns how many have one.
fn place_stranded(schedule: &mut Schedule, order: &[usize]) -> usize {
    let mut stranded = order.to_vec();
    stranded.retain(|&agent| schedule.members[agent].motion.is_none());
    let most_steps = schedule.searcher.steps + limits::REORDERING_STEPS;
    loop {
        let before = stranded.len();
        stranded.retain(|&agent| match schedule.search(agent, f64::INFINITY, Heed::All) {
            Some(motion) => {
                schedule.assign(agent, motion);
                false
            }
            None => {
                schedule.strand(agent);
                true
            }
        });
        if stranded.len() == before || schedule.searcher.steps > most_steps {
            return order.len() - stranded.len();
        }
    }
}

/// A motion that ignores every agent that can be planned again.
fn go_first(schedule: &mut Schedule, agent: usize, earlier_tries: usize) -> Option<TimedMotion> {
    let direct = schedule.search(agent, f64::INFINITY, Heed::Fixed)?;
    let yielding = (earlier_tries > 0).then(|| give_way(schedule, agent, &direct, earlier_tries));
    Some(yielding.flatten().unwrap_or(direct))
}

/// A motion that first waits for those in the way: at the start, or at a random position.
fn give_way(
    schedule: &mut Schedule,
    agent: usize,
    direct: &TimedMotion,
    earlier_tries: usize,
) -> Option<TimedMotion> {
    let course = Rc::clone(schedule.members[agent].course.as_ref()?);
    let others = schedule.in_the_way(agent, direct).into_iter().map(|it| schedule.soonest(it));
    let longest =
        others.fold(schedule.soonest(agent), f64::max) - schedule.start_time + course.beat();
    let growth = 1.0 + earlier_tries as f64 / 4.0;
    let (start, end, planner) = (course.start(), course.end(), &course.planner);
    let mut refuge = start.position;
    if earlier_tries > 2 {
        let offset = DVec2::new(schedule.random.f64(), schedule.random.f64()) * 2.0 - 1.0;
        let range = longest * course.speeds.slide * TICKS_PER_UNIT * growth;
        let target = Point::nearest(start.position.to_ticks() + offset * range).ok()?;
        refuge = planner.space(start.angle).nearest_reachable(start.position, target)?;
    }
    let wait = longest * growth * (0.5 + schedule.random.f64());

    let mut drive = |from: Pose, to: Pose, start: f64| {
        let trip = Trip::new(from, to.position).with_goal_angle(Some(to.angle));
        let alone = planner.plan(trip, Method::Shortest).ok()?;
        let course = &Course::new(Arc::clone(planner), course.shape, course.speeds, &alone);
        schedule.searcher.plan(Query { course, start, deadline: f64::INFINITY, heed: Heed::Fixed })
    };
    let mut motion = drive(start, Pose::new(refuge, start.angle), direct.waypoints()[0].0)?;
    let onward = drive(motion.end(), end, motion.arrival() + wait)?;
    onward.waypoints().iter().for_each(|&(time, pose)| motion.push(time, pose));
    Some(motion)
}
