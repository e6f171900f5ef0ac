//! The way out for a robot that overlaps something.

use std::f64::consts::TAU;

use bevy::math::DVec2;
use bevy::prelude::*;

use crate::geometry::{Point, Rect, TICKS_PER_UNIT};
use crate::planning::{Blocker, Motion, Planner, Pose, Room, limits};

/// A robot with this frees itself when a door closes on it: it slides to the nearest position at which
/// it fits, through nothing that it does not overlap already, and goes on. Without it, it is stuck.
#[derive(Component, Reflect, Clone, Copy, Debug, Default)]
#[reflect(Component, Default)]
pub struct Depenetrate;

/// If the nearest free position lies behind a wall, so many directions are tried,
const DIRECTIONS: u32 = 16;
/// at these multiples of the robot's reach.
const DISTANCES: [f64; 4] = [1.0, 2.0, 4.0, 8.0];

/// A slide to a free position, and there a turn to `angle`.
pub(super) fn escape(planner: &Planner, from: Pose, angle: f64) -> Option<Motion> {
    let overlapped = planner.checker().blockers(from);
    let reach = planner.robot().reach() * TICKS_PER_UNIT;
    let free_near = |position| planner.nearest_free(Pose::new(position, angle)).ok().flatten();
    let way_to = |free: Point| {
        let way = Motion::new(from, [Pose { position: free, ..from }, Pose::new(free, angle)]);
        let area = Rect::new(from.position, free).widened(reach as i32 + 1);
        let checker = planner.checker().in_room(&without(planner.room(), &overlapped, area));
        let is_clear = way.moves().all(|(from, to)| checker.first_collision(from, to).is_none());
        is_clear.then_some(way)
    };
    way_to(free_near(from.position)?).or_else(|| {
        let direction = |index| DVec2::from_angle(TAU * f64::from(index) / f64::from(DIRECTIONS));
        let offsets =
            (0..DIRECTIONS).flat_map(|index| DISTANCES.map(|it| direction(index) * it * reach));
        let probes = offsets.flat_map(|offset| Point::nearest(from.position.to_ticks() + offset));
        let mut free = Vec::from_iter(probes.filter_map(free_near));
        free.sort_by_key(|it| it.squared_distance(from.position));
        free.into_iter().find_map(way_to)
    })
}

/// What a room has in an area, less some things.
fn without(room: &Room, left_out: &[Blocker], area: Rect) -> Room {
    let bounds = if left_out.contains(&Blocker::Bounds) { limits::world() } else { room.bounds() };
    let others = room.obstacles().iter().enumerate().filter(|&(index, obstacle)| {
        obstacle.bounds().meets(area) && !left_out.contains(&Blocker::Obstacle(index))
    });
    Room::new(bounds, others.map(|(_, obstacle)| obstacle.clone()))
}
