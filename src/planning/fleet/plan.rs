//! From a fleet's question to its answers: the checks, each agent alone, and then all together.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::schedule::{Member, Schedule};
use super::{Agent, Fleet, FleetError, FleetProgress, Stranded, improvement, priorities};
use crate::planning::planner::within_limit;
use crate::planning::timed::{Course, Lattices, Reservations, Searcher, Speeds};
use crate::planning::{
    Method, Motion, NoWay, Obstacle, Planner, Pose, Robot, TimedChecker, TimedMotion, limits,
};

/// Of a robot that may end at any of its angles, about so many are tried against another's goal.
const GOAL_ANGLES: u32 = 72;

impl Fleet {
    /// For each agent in order, its motion or why it has none. No motion overlaps another, a fixed one,
    /// a stranded agent or an obstacle. The answers are the same in every run.
    pub fn plan(&self) -> Result<Vec<Result<TimedMotion, Stranded>>, FleetError> {
        self.plan_reporting(|_| {})
    }

    /// As [`plan`](Self::plan), with calls for a display of progress.
    pub fn plan_reporting(
        &self,
        report: impl Fn(FleetProgress) + Sync,
    ) -> Result<Vec<Result<TimedMotion, Stranded>>, FleetError> {
        self.check_limits()?;
        let planners = self.planner_of_each();
        self.check_ends(&planners)?;
        let mut alone = self.plan_alone(&planners, &report)?;
        self.part_goals(&planners, &mut alone);
        let together = || {
            let (mut schedule, count) = (self.schedule(&planners, &alone), self.agents.len());
            priorities::plan(&mut schedule, |left| report(FleetProgress::Together(count - left)));
            improvement::improve(&mut schedule, |done| report(FleetProgress::Improving(done)));
            let answer = |(member, alone): (Member, &Result<Motion, NoWay>)| {
                member.motion.ok_or(
                    alone.as_ref().err().map_or(Stranded::NotFound, |&it| Stranded::NoWay(it)),
                )
            };
            schedule.members.into_iter().zip(&alone).map(answer).collect()
        };
        within_limit(together).or(Err(FleetError::TooLarge))
    }

    /// The checker for answers of this fleet. Its robots are the agents and then the fixed ones.
    pub fn checker(&self, answers: &[Result<TimedMotion, Stranded>]) -> TimedChecker {
        let planned = self.agents.iter().zip(answers).map(|(agent, answer)| {
            let standing = |_| TimedMotion::standing(self.start_time, agent.trip.start);
            (&agent.robot, answer.clone().unwrap_or_else(standing))
        });
        let fixed = self.fixed.iter().map(|(robot, motion)| (robot, motion.clone()));
        TimedChecker::new(&self.room, planned.chain(fixed)).since(self.start_time)
    }

    /// For each pose, the times within `during` at which a robot that stood there would overlap a
    /// moving obstacle or a fixed robot. After [`limits::CYCLES`] periods, a timetable blocks for good.
    pub fn blocked_intervals(
        &self,
        robot: &Robot,
        poses: &[Pose],
        during: Range<f64>,
    ) -> Result<Vec<Vec<Range<f64>>>, FleetError> {
        self.check_limits()?;
        let mut reservations = self.reservations(robot.reach());
        let shape = reservations.shape_of(robot);
        let blocked = |&pose: &Pose| {
            let intervals = reservations.blocked_at(shape, pose, [during.start, during.end]);
            intervals.into_iter().map(|[first, last]| first..last).collect()
        };
        Ok(poses.iter().map(blocked).collect())
    }

    fn check_limits(&self) -> Result<(), FleetError> {
        let is_unfit =
            |it: &Agent| [it.speed, it.turn_speed].iter().any(|it| !limits::SPEED.contains(it));
        let size =
            |it: &Obstacle| Some(it.timetable()?.moves().len() * it.shape().corners().count());
        if self.agents.len() > limits::ROBOTS {
            Err(FleetError::TooManyRobots(self.agents.len()))
        } else if let Some(agent) = self.agents.iter().position(is_unfit) {
            Err(FleetError::Speed(agent))
        } else if !(0.0..=limits::SECONDS).contains(&self.start_time) {
            Err(FleetError::StartTime)
        } else if self.room.obstacles().iter().filter_map(size).sum::<usize>()
            > limits::MOVING_CORNERS
        {
            Err(FleetError::TooManyMoves)
        } else {
            Ok(())
        }
    }

    /// Agents with the same robot share one.
    fn planner_of_each(&self) -> Vec<Arc<Planner>> {
        let (still, mut known) = (self.room.still(), self.planners.clone());
        known.retain(|it| {
            it.room().bounds() == still.bounds() && it.room().obstacles() == still.obstacles()
        });
        let planner = |Agent { robot, .. }: &Agent| {
            known.iter().find(|it| it.robot() == robot).cloned().unwrap_or_else(|| {
                Arc::clone(known.push_mut(Planner::new(still.clone(), robot.clone()).into()))
            })
        };
        self.agents.iter().map(planner).collect()
    }

    fn check_ends(&self, planners: &[Arc<Planner>]) -> Result<(), FleetError> {
        let pairs = || (0..self.agents.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
        let start = |agent: usize| self.agents[agent].trip.start;
        if let Some((a, b)) =
            pairs().find(|&(a, b)| overlap(planners, (a, start(a)), (b, start(b))))
        {
            return Err(FleetError::StartsOverlap(a, b));
        }
        let goals = Vec::from_iter(self.agents.iter().map(goal_poses));
        let always_overlap = |&(a, b): &(usize, usize)| {
            goals[a]
                .iter()
                .all(|&of_a| goals[b].iter().all(|&of_b| overlap(planners, (a, of_a), (b, of_b))))
        };
        pairs().find(always_overlap).map_or(Ok(()), |(a, b)| Err(FleetError::GoalsOverlap(a, b)))
    }

    fn plan_alone(
        &self,
        planners: &[Arc<Planner>],
        report: &(impl Fn(FleetProgress) + Sync),
    ) -> Result<Vec<Result<Motion, NoWay>>, FleetError> {
        let (mut answers, done) = (vec![None; planners.len()], AtomicUsize::new(0));
        let count_one = || report(FleetProgress::Alone(done.fetch_add(1, Ordering::Relaxed) + 1));
        while let Some(first) = answers.iter().position(Option::is_none) {
            let planner = &planners[first];
            let alike = Vec::from_iter(
                (first..planners.len()).filter(|&it| Arc::ptr_eq(&planners[it], planner)),
            );
            let trips = Vec::from_iter(alike.iter().map(|&agent| self.agents[agent].trip));
            for (agent, answer) in alike.into_iter().zip(planner.plan_all_counting(
                &trips,
                Method::Shortest,
                count_one,
            )) {
                if answer == Err(NoWay::TooLarge) {
                    return Err(FleetError::TooLarge);
                }
                answers[agent] = Some(answer);
            }
        }
        Ok(answers.into_iter().flatten().collect())
    }

    /// An agent that may end at any angle takes another if its own would overlap a neighbour's goal.
    fn part_goals(&self, planners: &[Arc<Planner>], alone: &mut [Result<Motion, NoWay>]) {
        for (index, agent) in self.agents.iter().enumerate() {
            let (Ok(motion), mut poses) = (&alone[index], goal_poses(agent)) else { continue };
            let is_clear = |pose: Pose| {
                let hits = |(other, answer): (usize, &Result<Motion, NoWay>)| {
                    let rest = answer.as_ref().map_or(self.agents[other].trip.start, Motion::end);
                    other != index && overlap(planners, (index, pose), (other, rest))
                };
                !alone.iter().enumerate().any(hits)
            };
            if poses.len() > 1 && !is_clear(motion.end()) {
                let turn = |pose: &Pose| {
                    ((pose.angle - motion.end().angle + 180.0).rem_euclid(360.0) - 180.0).abs()
                };
                poses.sort_by(|a, b| turn(a).total_cmp(&turn(b)));
                let plan = |pose: Pose| {
                    planners[index]
                        .plan(agent.trip.with_goal_angle(Some(pose.angle)), Method::Shortest)
                        .ok()
                };
                if let Some(turned) = poses.into_iter().filter(|&it| is_clear(it)).find_map(plan) {
                    alone[index] = Ok(turned);
                }
            }
        }
    }

    fn schedule(&self, planners: &[Arc<Planner>], alone: &[Result<Motion, NoWay>]) -> Schedule {
        let mut reaches = Vec::from_iter(self.agents.iter().map(|agent| agent.robot.reach()));
        reaches.sort_by(f64::total_cmp);
        let mut reservations =
            self.reservations(reaches.get(reaches.len() / 2).map_or(1.0, |it| *it));
        let member = |(index, agent): (usize, &Agent)| {
            let shape = reservations.shape_of(&agent.robot);
            let speeds = Speeds { slide: agent.speed, turn: agent.turn_speed };
            let course =
                |motion| Rc::new(Course::new(Arc::clone(&planners[index]), shape, speeds, motion));
            Member {
                shape,
                start: agent.trip.start,
                course: alone[index].as_ref().ok().map(course),
                motion: None,
            }
        };
        Schedule {
            members: self.agents.iter().enumerate().map(member).collect(),
            searcher: Searcher { reservations, lattices: Lattices::default(), steps: 0 },
            // A negative zero would sort last in the search's queue.
            start_time: self.start_time.abs(),
            random: fastrand::Rng::with_seed(0),
        }
    }

    fn reservations(&self, reach: f64) -> Reservations {
        let mut reservations = Reservations::new(self.room.bounds(), self.agents.len(), reach);
        self.room.obstacles().iter().for_each(|obstacle| reservations.add_obstacle(obstacle));
        self.fixed.iter().for_each(|(robot, motion)| reservations.add_fixed(robot, motion));
        reservations
    }
}

fn overlap(planners: &[Arc<Planner>], (a, of_a): (usize, Pose), (b, of_b): (usize, Pose)) -> bool {
    planners[a].checker().overlaps_standing(of_a, planners[b].checker(), of_b)
}

/// The poses at which an agent may end.
fn goal_poses(Agent { robot, trip, .. }: &Agent) -> Vec<Pose> {
    let steps = robot.turn_steps().filter(|_| robot.turns_visibly() && trip.goal_angle.is_none());
    let (steps, goal) = (steps.unwrap_or(1), trip.goal_pose());
    let turned =
        |step| Pose { angle: goal.angle + 360.0 * f64::from(step) / f64::from(steps), ..goal };
    (0..steps).step_by(steps.div_ceil(GOAL_ANGLES) as usize).map(turned).collect()
}
