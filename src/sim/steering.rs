//! Pure pursuit: the velocity that takes a body to a point a little ahead on its route.

use bevy::prelude::*;

use super::planners::RobotPlanner;
use super::schedule::TickSystems;
use super::steps::Steps;
use super::sweep::Sweep;
use super::{Clock, DesiredVelocity, LengthUnit, Route, Status};
use crate::geometry::{TICKS_PER_UNIT, position_of};
use crate::planning::{Pose, TOLERANCE};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(FixedUpdate, steer.in_set(TickSystems::Move));
}

/// The most seconds by which a body may get ahead between two ticks. Bevy allows no longer frame.
const LONGEST_STRIDE: f64 = 0.25;
/// In degrees: how near to its last angle a body has arrived, and how far a slider may be turned.
const ANGLE_SLACK: [f64; 2] = [0.01, 1.0];

type Body = (
    &'static mut DesiredVelocity,
    &'static mut Route,
    &'static mut Status,
    &'static mut Steps,
    &'static mut Sweep,
    &'static Pose,
    &'static RobotPlanner,
);

fn steer(mut bodies: Query<Body>, clock: Res<Clock>, unit: Res<LengthUnit>, time: Res<Time>) {
    let tick = time.delta_secs_f64();
    for (mut velocity, mut route, mut status, mut steps, mut sweep, &pose, planner) in &mut bodies {
        let route = route.bypass_change_detection();
        let (speed, turn_speed) = route.speeds();
        let distance = |other: Pose| other.position.distance(pose.position) / TICKS_PER_UNIT;
        // The game has set it down elsewhere, so it has not passed what lies between.
        if distance(sweep.from) > speed * LONGEST_STRIDE + planner.reach {
            sweep.from = sweep.to;
        }
        if *status == Status::Driving {
            route.catch_up_with(pose, LONGEST_STRIDE);
        }
        let (here, end) = (route.pose_in(0.0), route.motion().end());
        let is_askew = steps.size().is_none() && (here.angle - pose.angle).abs() > ANGLE_SLACK[1];
        let has_strayed = distance(here) > (planner.reach / 2.0).max(2.0 * speed * tick);
        if *status != Status::Planning && (has_strayed || is_askew) {
            steps.set_changed();
            // With a new route due, the old one's end is no arrival.
            if route.ahead().is_empty() || status.has_stopped() {
                *status = Status::Planning;
            }
        } else if *status == Status::Driving {
            let is_turned =
                steps.size().is_none() || (end.angle - pose.angle).abs() <= ANGLE_SLACK[0];
            if route.seconds_left() < LONGEST_STRIDE && distance(end) <= TOLERANCE && is_turned {
                route.advance(LONGEST_STRIDE);
            }
            status.set_if_neq(route.status());
        }

        let mut desired = DesiredVelocity::default();
        if *status == Status::Driving && !clock.is_paused() {
            // The farther off it is, the more gently it rejoins.
            let aim = route.pose_in(tick + 2.0 * distance(here) / speed);
            let linear = (position_of(aim.position) - position_of(pose.position)) / tick;
            desired.linear = (linear.clamp_length_max(speed) * unit.0).as_vec2();
            let angular = steps.size().map_or(0.0, |_| (aim.angle - pose.angle) / tick);
            desired.angular = angular.clamp(-turn_speed, turn_speed).to_radians() as f32;
        }
        velocity.set_if_neq(desired);
    }
}
