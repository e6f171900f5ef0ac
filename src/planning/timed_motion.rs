//! A motion with its times.

use super::{Motion, Pose};

/// A trajectory.
///
/// Poses at rising times, in seconds. From each to the next the robot waits, slides evenly or turns
/// evenly. It stands at the first before its time, and stays at the last for ever.
#[doc(alias = "trajectory")]
#[derive(Clone, Debug, PartialEq)]
pub struct TimedMotion {
    waypoints: Vec<(f64, Pose)>,
}

impl TimedMotion {
    /// `None` unless there is a waypoint, all numbers are finite, and the times rise.
    pub fn new(waypoints: impl IntoIterator<Item = (f64, Pose)>) -> Option<Self> {
        let waypoints = Vec::from_iter(waypoints);
        let is_valid = !waypoints.is_empty()
            && waypoints.iter().all(|(time, pose)| time.is_finite() && pose.angle.is_finite())
            && waypoints.is_sorted_by(|a, b| a.0 < b.0);
        is_valid.then_some(Self { waypoints })
    }

    /// A robot that is at a pose at some time, and stays.
    pub fn standing(time: f64, pose: Pose) -> Self {
        Self { waypoints: vec![(time, pose)] }
    }

    /// At least one time with its pose.
    pub fn waypoints(&self) -> &[(f64, Pose)] {
        &self.waypoints
    }

    /// The time of the last waypoint.
    pub fn arrival(&self) -> f64 {
        self.last().0
    }

    /// The pose at which it stays.
    pub fn end(&self) -> Pose {
        self.last().1
    }

    /// The pose at any time, rounded to the grid. O(log n).
    pub fn pose_at(&self, time: f64) -> Pose {
        let next = self.waypoints.partition_point(|it| it.0 <= time);
        let (start, from) = self.waypoints[next.saturating_sub(1)];
        match self.waypoints.get(next) {
            Some(&(end, to)) if next > 0 => from.towards(to, (time - start) / (end - start)),
            _ => from,
        }
    }

    /// The same poses without their times.
    pub fn motion(&self) -> Motion {
        Motion::new(self.waypoints[0].1, self.waypoints.iter().map(|it| it.1))
    }

    /// Goes on to a pose. A move that rounding has left no time takes the least that there is.
    pub(super) fn push(&mut self, time: f64, pose: Pose) {
        if time > self.arrival() || pose != self.end() {
            self.waypoints.push((time.max(self.arrival().next_up()), pose));
        }
    }

    pub(super) fn moves(&self) -> impl Iterator<Item = [(f64, Pose); 2]> {
        self.waypoints.windows(2).map(|ends| [ends[0], ends[1]])
    }

    pub(super) fn times_after(&self, time: f64) -> impl Iterator<Item = f64> {
        self.waypoints[self.waypoints.partition_point(|it| it.0 <= time)..].iter().map(|it| it.0)
    }

    fn last(&self) -> (f64, Pose) {
        self.waypoints[self.waypoints.len() - 1]
    }
}
