//! The planners against the motion checker, brute force and known answers.

mod cases;
mod checker;
mod editing;
mod fleets;
mod jam;
mod large;
mod own_types;
mod real_maps;
mod rounding;
mod safest;
mod sliding;
mod turning;

use proptest::collection::vec;
use proptest::prelude::*;
use wiggle_room::geometry::Point;
use wiggle_room::planning::{Method, Motion, Planner, Trip};

use crate::support::grid;

const METHODS: [Method; Method::ALL.len()] = *Method::ALL.first_chunk().unwrap();

/// So many pairs of positions in a room.
fn ends(count: usize) -> impl Strategy<Value = Vec<[Point; 2]>> + Clone {
    vec([grid::position(), grid::position()], count)
}

/// Between the free positions that two others lead to, unless there are hardly any.
fn free_trip(planner: &Planner, ends: [Point; 2]) -> Option<Trip> {
    let [from, to] = ends.map(|end| grid::free_position(planner, 0.0, end));
    Some(Trip::new(from?, to?))
}

/// The motion makes the trip, and the checker finds no fault in it.
fn assert_sound(planner: &Planner, trip: Trip, motion: &Motion) {
    assert_eq!((motion.start(), motion.end().position), (trip.start, trip.goal));
    if let Some(angle) = trip.goal_angle {
        let off = (motion.end().angle - angle + 180.0).rem_euclid(360.0) - 180.0;
        assert!(off.abs() < 1e-6, "{motion:?} does not end at {angle}°");
    }
    assert_eq!(planner.checker().check(motion), Ok(()), "{motion:?}");
}
