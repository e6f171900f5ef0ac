//! A motion, and how far along it a robot is.

use std::sync::Arc;

use bevy::prelude::Component;

use super::Status;
use crate::geometry::TICKS_PER_UNIT;
use crate::planning::{Collision, Jam, Motion, NoWay, Pose, Room};

/// How fast robots turn, in degrees a second.
const TURN_SPEED: f64 = 150.0;

/// The last motion that a robot planned. It is followed only while the robot's [`Status`] is
/// `Driving`; while that is `Planning`, it is out of date and good only for drawing.
#[derive(Component, Clone, Debug)]
pub struct Route {
    motion: Motion,
    /// When each pose of the motion is reached, in seconds.
    arrival_times: Vec<f64>,
    elapsed: f64,
    /// The robot's status at the end.
    pub(super) ending: Status,
    obstruction: Option<Collision>,
    pub(crate) jam: Option<Arc<Jam>>,
}

impl Route {
    pub(super) fn new(room: &Room, motion: Motion, ending: Status) -> Self {
        let speed = slide_speed(room);
        let mut arrival_times = vec![0.0];
        arrival_times.extend(motion.moves().scan(0.0, |time, (from, to)| {
            *time += from.position.distance(to.position) / TICKS_PER_UNIT / speed;
            *time += (to.angle - from.angle).abs() / TURN_SPEED;
            Some(*time)
        }));
        Self { motion, arrival_times, elapsed: 0.0, ending, obstruction: None, jam: None }
    }

    pub(super) fn obstructed_by(self, obstruction: Option<Collision>) -> Self {
        Self { obstruction, ..self }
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

    /// What the robot would overlap, if that is the cause of the [`shortfall`](Self::shortfall).
    pub fn obstruction(&self) -> Option<Collision> {
        self.obstruction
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

    pub(super) fn advance(&mut self, seconds: f64) {
        self.elapsed += seconds;
    }

    pub(super) fn status(&self) -> Status {
        if self.ahead().is_empty() { self.ending } else { Status::Driving }
    }

    fn reached_by(&self, time: f64) -> usize {
        self.arrival_times.partition_point(|&due| due <= time)
    }
}

/// In units a second. It grows with the root of the room's size, so that a robot neither crawls
/// across a city nor flashes through its streets.
fn slide_speed(room: &Room) -> f64 {
    let diagonal = room.bounds().min.distance(room.bounds().max) / TICKS_PER_UNIT;
    diagonal.max(0.01).sqrt()
}
