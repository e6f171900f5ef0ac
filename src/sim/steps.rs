//! The angles at which a robot may rest.

use bevy::prelude::*;

use crate::planning::Robot;

/// The angles at which a robot may rest: whole steps from the one at which it was set down.
#[derive(Component, Clone, Copy, Debug)]
pub(crate) struct Steps {
    origin: f64,
    size: Option<f64>,
}

impl Steps {
    pub(super) fn new(robot: &Robot, origin: f64) -> Self {
        Self { origin, size: robot.turn_steps().map(|count| 360.0 / f64::from(count)) }
    }

    pub(super) fn are_those_of(self, robot: &Robot) -> bool {
        self.size == Self::new(robot, 0.0).size
    }

    /// In degrees, unless the robot only slides.
    pub(crate) fn size(self) -> Option<f64> {
        self.size
    }

    pub(crate) fn nearest(self, angle: f64) -> f64 {
        let whole = |size: f64| self.origin + ((angle - self.origin) / size).round() * size;
        self.size.map_or(angle, whole)
    }

    /// Whether the angle is a whole step, but for the error of floating point.
    pub(crate) fn is_whole(self, angle: f64) -> bool {
        (angle - self.nearest(angle)).abs() < 1e-8
    }

    /// The angle itself if it is whole, or else the steps on both sides of it, the nearer first.
    pub(super) fn around(self, angle: f64) -> Vec<f64> {
        let nearest = self.nearest(angle);
        match self.size.filter(|_| !self.is_whole(angle)) {
            Some(size) => vec![nearest, self.nearest(nearest + size.copysign(angle - nearest))],
            None => vec![angle],
        }
    }
}
