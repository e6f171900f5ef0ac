//! The planners against the motion checker, brute force and known answers.

mod cases;
mod checker;
mod editing;
mod real_maps;
mod rounding;
mod safest;
mod sliding;
mod turning;

use wiggle_room::planning::{Method, Motion, Planner, Trip};

const METHODS: [Method; Method::ALL.len()] = *Method::ALL.first_chunk().unwrap();

/// The motion makes the trip, and the checker finds no fault in it.
fn assert_sound(planner: &Planner, trip: Trip, motion: &Motion) {
    assert_eq!((motion.start(), motion.end().position), (trip.start, trip.goal));
    if let Some(angle) = trip.goal_angle {
        let off = (motion.end().angle - angle + 180.0).rem_euclid(360.0) - 180.0;
        assert!(off.abs() < 1e-6, "{motion:?} does not end at {angle}°");
    }
    assert_eq!(planner.checker().check(motion), Ok(()), "{motion:?}");
}
