//! A robot's way if it were alone, from which its search among others starts.

use std::sync::Arc;

use crate::geometry::TICKS_PER_UNIT;
use crate::planning::{Motion, Planner, Pose, TimedMotion};

#[derive(Clone, Copy, Debug)]
pub(in crate::planning) struct Speeds {
    /// In units a second.
    pub slide: f64,
    /// In degrees a second.
    pub turn: f64,
}

impl Speeds {
    pub fn seconds_for(self, ticks: f64) -> f64 {
        ticks / (self.slide * TICKS_PER_UNIT)
    }

    pub fn seconds_between(self, from: Pose, to: Pose) -> f64 {
        self.seconds_for(from.position.distance(to.position))
            + (to.angle - from.angle).abs() / self.turn
    }
}

/// A pose of the way.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stop {
    pub pose: Pose,
    /// How many turns lie before it.
    pub stage: usize,
    /// The seconds from here to the end.
    pub rest: f64,
}

#[derive(Debug)]
pub(in crate::planning) struct Course {
    pub planner: Arc<Planner>,
    /// The robot's, in the reservation table.
    pub shape: usize,
    pub speeds: Speeds,
    pub(super) stops: Vec<Stop>,
    /// The last stop at each angle.
    pub(super) stage_ends: Vec<Stop>,
}

impl Course {
    pub fn new(planner: Arc<Planner>, shape: usize, speeds: Speeds, motion: &Motion) -> Self {
        let mut stops = vec![Stop { pose: motion.start(), stage: 0, rest: 0.0 }];
        for (from, to) in motion.moves().filter(|(from, to)| from != to) {
            let stage = stops[stops.len() - 1].stage + usize::from(from.angle != to.angle);
            stops.push(Stop { pose: to, stage, rest: 0.0 });
        }
        for index in (1..stops.len()).rev() {
            let (from, to) = (stops[index - 1], stops[index]);
            stops[index - 1].rest = to.rest + speeds.seconds_between(from.pose, to.pose);
        }
        let stage_ends =
            stops.chunk_by(|a, b| a.stage == b.stage).map(|it| it[it.len() - 1]).collect();
        Self { planner, shape, speeds, stops, stage_ends }
    }

    pub fn start(&self) -> Pose {
        self.stops[0].pose
    }

    pub fn end(&self) -> Pose {
        self.stops[self.stops.len() - 1].pose
    }

    pub fn seconds(&self) -> f64 {
        self.stops[0].rest
    }

    /// The seconds in which the robot slides by its own diameter.
    pub fn beat(&self) -> f64 {
        2.0 * self.planner.robot().reach() / self.speeds.slide
    }

    /// With no waiting.
    pub fn timed(&self, start: f64) -> TimedMotion {
        let mut motion = TimedMotion::standing(start, self.start());
        for stop in &self.stops[1..] {
            motion.push(
                motion.arrival() + self.speeds.seconds_between(motion.end(), stop.pose),
                stop.pose,
            );
        }
        motion
    }
}
