//! Replaces what the world holds.

use bevy::prelude::*;

use super::checks::{Applied, check_corners, check_position, check_robots};
use super::room::Bounds;
use super::spawn::{NextIds, all_with, set_obstacles, spawn_robot};
use super::{Attempt, Errand, Goal, Loaded, ObstacleId, RobotId, play};
use crate::geometry::Rect;
use crate::level::Level;
use crate::planning::Obstacle;

pub(super) fn load(world: &mut World, level: Level) -> Applied {
    check_room(level.bounds, &level.obstacles)?;
    check_robots(level.robots.len())?;

    for trip in level.robots.iter().map(|mission| mission.trip) {
        check_position(trip.start.position, Some(trip.start.angle))?;
        check_position(trip.goal, trip.goal_angle)?;
    }

    for entity in [all_with::<ObstacleId>(world), all_with::<RobotId>(world)].concat() {
        world.despawn(entity);
    }
    play::end(world);
    world.insert_resource(NextIds::default());
    world.insert_resource(Bounds(level.bounds));
    set_obstacles(world, &level.obstacles);
    for mission in level.robots {
        let goal = Goal::at(mission.trip.goal).with_angle(mission.trip.goal_angle);
        spawn_robot(world, mission.robot, mission.trip.start, Errand::Reach(goal));
    }
    world.trigger(Loaded);
    Ok(())
}

pub(super) fn begin(world: &mut World, level: Level) -> Applied {
    let attempt = Attempt::new(level.clone())?;
    load(world, level)?;
    world.query::<&mut Errand>().iter_mut(world).for_each(|mut errand| *errand = Errand::Rest);
    play::begin(world, attempt);
    Ok(())
}

pub(super) fn set_room(world: &mut World, bounds: Rect, obstacles: &[Obstacle]) -> Applied {
    check_room(bounds, obstacles)?;
    world.resource_mut::<Bounds>().set_if_neq(Bounds(bounds));
    set_obstacles(world, obstacles);
    Ok(())
}

fn check_room(bounds: Rect, obstacles: &[Obstacle]) -> Applied {
    check_corners(obstacles)?;
    bounds.corners().into_iter().try_for_each(|corner| check_position(corner, None))
}
