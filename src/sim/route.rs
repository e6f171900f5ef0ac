//! A motion, and how far along it a robot is.

use std::sync::Arc;

use bevy::prelude::*;

use super::generation::Generation;
use super::planners::RobotPlanner;
use super::speed::Speeds;
use super::{Errand, ObstacleId, Status};
use crate::geometry::TICKS_PER_UNIT;
use crate::planning::{Blocker, Collision, Jam, Motion, NoWay, Pose, Room};

/// How fast robots turn unless they are told, in degrees a second.
const TURN_SPEED: f64 = 150.0;

/// The last motion that a robot planned. It is followed only while the robot's [`Status`] is
/// `Driving`; while that is `Planning`, it is out of date and good only for drawing.
#[derive(Component, Reflect, Clone, Debug)]
#[reflect(opaque, Component, Clone, Debug)]
pub struct Route {
    motion: Motion,
    /// When each pose of the motion is reached, in seconds.
    arrival_times: Vec<f64>,
    elapsed: f64,
    given_speeds: Speeds,
    usual_speed: f64,
    /// The robot's status at the end.
    pub(super) ending: Status,
    obstruction: Option<Collision>,
    obstacle: Option<ObstacleId>,
    pub(crate) jam: Option<Arc<Jam>>,
    /// The newest room in which it is known to be free.
    pub(super) free_in: Generation,
    /// Whether its ending is out of date, so that at its end the robot waits for the next.
    pub(super) is_provisional: bool,
}

impl Route {
    pub(super) fn new(room: &Room, motion: Motion, ending: Status) -> Self {
        let mut route = Self {
            motion,
            arrival_times: Vec::new(),
            elapsed: 0.0,
            given_speeds: Speeds::default(),
            usual_speed: usual_speed(room),
            ending,
            obstruction: None,
            obstacle: None,
            jam: None,
            free_in: Generation::default(),
            is_provisional: false,
        };
        route.time_poses();
        route
    }

    pub(super) fn obstructed_by(self, obstruction: Option<Collision>) -> Self {
        Self { obstruction, ..self }
    }

    pub(super) fn planned_by(self, planner: &RobotPlanner) -> Self {
        let obstacle = self.obstruction.and_then(|collision| match collision.with {
            Blocker::Obstacle(index) => planner.obstacle_ids.get(index).copied(),
            Blocker::Bounds => None,
        });
        Self { obstacle, free_in: planner.room, ..self }
    }

    /// With the same ending, from the start of another motion.
    pub(super) fn along(self, motion: Motion) -> Self {
        let mut route = Self { motion, elapsed: 0.0, ..self };
        route.time_poses();
        route
    }

    /// The whole motion. If the robot was between two steps of a turn when it planned, the first
    /// move is the rest of a step.
    pub fn motion(&self) -> &Motion {
        &self.motion
    }

    /// Why the motion ends short of what the robot was told to do, if it does.
    pub fn shortfall(&self) -> Option<NoWay> {
        if let Status::Stuck(why) = self.ending { Some(why) } else { None }
    }

    /// What the robot would overlap, if that is the cause of the [`shortfall`](Self::shortfall). It
    /// names an obstacle by its index in the [`CurrentRoom`](super::CurrentRoom), which after a removal
    /// is not its id. For that, see [`obstacle`](Self::obstacle).
    pub fn obstruction(&self) -> Option<Collision> {
        self.obstruction
    }

    /// The obstacle of the [`obstruction`](Self::obstruction), unless that is the bounds.
    pub fn obstacle(&self) -> Option<ObstacleId> {
        self.obstacle
    }

    /// The poses of the motion that the robot has yet to reach.
    pub fn ahead(&self) -> &[Pose] {
        &self.motion.poses()[self.reached_by(self.elapsed)..]
    }

    /// Where the robot will be after so many more seconds of driving.
    pub fn pose_in(&self, seconds: f64) -> Pose {
        let time = self.elapsed + seconds.max(0.0);
        let (poses, next) = (self.motion.poses(), self.reached_by(time));
        let Some(&due) = self.arrival_times.get(next) else { return self.motion.end() };
        let left = self.arrival_times[next - 1];
        poses[next - 1].towards(poses[next], (time - left) / (due - left))
    }

    /// The seconds of driving until its end.
    pub fn seconds_left(&self) -> f64 {
        self.arrival_times.last().map_or(0.0, |end| (end - self.elapsed).max(0.0))
    }

    /// In units and in degrees a second.
    pub(super) fn speeds(&self) -> (f64, f64) {
        let Speeds { slide, turn } = self.given_speeds;
        (slide.unwrap_or(self.usual_speed), turn.unwrap_or(TURN_SPEED))
    }

    /// The robot stays where it is on the way.
    pub(super) fn retime(&mut self, speeds: Speeds) {
        if std::mem::replace(&mut self.given_speeds, speeds) == speeds {
            return;
        }
        let next = self.reached_by(self.elapsed);
        let span = |times: &[f64]| Some((times[next - 1], times.get(next)? - times[next - 1]));
        let t = span(&self.arrival_times).map(|(start, length)| (self.elapsed - start) / length);
        self.time_poses();
        let within =
            span(&self.arrival_times).zip(t).map(|((start, length), t)| start + t * length);
        self.elapsed = within.unwrap_or(self.arrival_times[next - 1]);
    }

    pub(super) fn advance(&mut self, seconds: f64) {
        self.elapsed += seconds;
    }

    /// The poses that it reaches within some more seconds, each after the fraction of those.
    pub(super) fn corners_within(&self, seconds: f64) -> impl Iterator<Item = (f64, Pose)> {
        let next = self.reached_by(self.elapsed);
        let timed = self.arrival_times[next..].iter().zip(&self.motion.poses()[next..]);
        let timed = timed.take_while(move |(due, _)| **due < self.elapsed + seconds);
        timed.map(move |(due, &pose)| ((due - self.elapsed) / seconds, pose))
    }

    /// Goes on to where it comes nearest to a pose, within so many seconds.
    pub(super) fn catch_up_with(&mut self, pose: Pose, seconds: f64) {
        let moves = self.reached_by(self.elapsed) - 1..self.reached_by(self.elapsed + seconds);
        if let Some((index, t)) = self.project(pose, moves) {
            let [start, end] = [index, index + 1].map(|it| self.arrival_times[it]);
            self.elapsed = self.elapsed.max(if t < 1.0 { start + t * (end - start) } else { end });
        }
    }

    /// The index of the move that comes nearest to a pose, and where it does.
    pub(super) fn nearest_move(&self, pose: Pose) -> (usize, Pose) {
        let (index, t) = self.project(pose, 0..usize::MAX).unwrap_or_default();
        (index, self.motion.poses()[index].towards(self.motion.poses()[index + 1], t))
    }

    pub(super) fn status(&self) -> Status {
        match self.arrival_times.last().is_some_and(|&end| end > self.elapsed) {
            true => Status::Driving,
            false if self.is_provisional => Status::Planning,
            false => self.ending,
        }
    }

    /// Whether at its end the robot has done this.
    pub(super) fn fulfils(&self, errand: Errand) -> bool {
        let end = self.motion.end();
        match errand {
            Errand::Reach(goal) => {
                let is_facing = |angle: f64| ((angle - end.angle + 0.5).rem_euclid(360.0)) < 1.0;
                self.ending == Status::Arrived
                    && end.position == goal.position
                    && goal.angle.is_none_or(is_facing)
            }
            _ => self.ending == Status::Resting,
        }
    }

    /// Of some moves, the last that comes nearest to a pose, and the fraction of it at which it does.
    fn project(&self, pose: Pose, moves: std::ops::Range<usize>) -> Option<(usize, f64)> {
        let poses = self.motion.poses();
        let foot = |index: usize| {
            let (from, to) = (poses[index], poses[index + 1]);
            let way = to.position - from.position;
            let t = match way.dot(way) {
                0 if from.angle == to.angle => 1.0,
                0 => (pose.angle - from.angle) / (to.angle - from.angle),
                square => (pose.position - from.position).dot(way) as f64 / square as f64,
            };
            let t = t.clamp(0.0, 1.0);
            (self.seconds_between(from.towards(to, t), pose), index, t)
        };
        let feet = (moves.start..moves.end.min(poses.len() - 1)).rev().map(foot);
        feet.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, index, t)| (index, t))
    }

    fn seconds_between(&self, from: Pose, to: Pose) -> f64 {
        let (speed, turn_speed) = self.speeds();
        from.position.distance(to.position) / TICKS_PER_UNIT / speed
            + (to.angle - from.angle).abs() / turn_speed
    }

    fn time_poses(&mut self) {
        let times = self.motion.moves().scan(0.0, |time, (from, to)| {
            *time += self.seconds_between(from, to);
            Some(*time)
        });
        self.arrival_times = std::iter::once(0.0).chain(times).collect();
    }

    fn reached_by(&self, time: f64) -> usize {
        self.arrival_times.partition_point(|&due| due <= time)
    }
}

/// In units a second. It grows with the root of the room's size, so that a robot neither crawls
/// across a city nor flashes through its streets.
fn usual_speed(room: &Room) -> f64 {
    let diagonal = room.bounds().min.distance(room.bounds().max) / TICKS_PER_UNIT;
    diagonal.max(0.01).sqrt()
}
