//! Positions and times, as the messages of failed tests give them.

use bevy::math::DVec2;

use super::LengthUnit;
use crate::planning::Pose;

pub(super) fn stance(pose: Pose, unit: LengthUnit) -> String {
    let position = place(unit.to_dvec2(pose.position));
    if pose.angle == 0.0 {
        position
    } else {
        format!("{position}, turned by {}°", short(pose.angle))
    }
}

pub(super) fn place(position: DVec2) -> String {
    format!("({}, {})", short(position.x), short(position.y))
}

pub(super) fn time(seconds: f64) -> String {
    format!("{} s", short(seconds))
}

/// To the thousandth, which is the tolerance.
pub(super) fn short(number: f64) -> f64 {
    (number * 1e3).round() / 1e3 + 0.0
}
