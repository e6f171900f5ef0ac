//! Replaces what the world holds.

use bevy::prelude::*;

use super::checks::{Applied, check_corners, check_position, check_robots};
use super::ids::Ids;
use super::own::{OwnObstacle, OwnRobot, renumbering};
use super::room::Bounds;
use super::spawn::{all_with, set_obstacles, spawn_robot};
use super::speed::{Speeds, set_speeds};
use super::{Attempt, Errand, Goal, Loaded, ObstacleId, Refusal, RobotId, Selected, play};
use crate::geometry::Rect;
use crate::level::Level;
use crate::planning::{Obstacle, limits};

pub(super) fn load(world: &mut World, level: Level) -> Applied {
    check_room(level.bounds, &level.obstacles)?;
    check_robots(level.robots.len() + all_with::<OwnRobot>(world).len())?;

    for trip in level.robots.iter().map(|mission| mission.trip) {
        check_position(trip.start.position, Some(trip.start.angle))?;
        check_position(trip.goal, trip.goal_angle)?;
    }

    for speed in level.robots.iter().flat_map(|it| [it.speed, it.turn_speed]).flatten() {
        limits::speed(speed).or(Err(Refusal::Speed(speed)))?;
    }

    type Replaced =
        (Or<(With<ObstacleId>, With<RobotId>)>, Without<OwnObstacle>, Without<OwnRobot>);
    for entity in Vec::from_iter(world.query_filtered::<Entity, Replaced>().iter(world)) {
        _ = world.try_despawn(entity);
    }
    all_with::<Selected>(world)
        .into_iter()
        .for_each(|it| _ = world.entity_mut(it).remove::<Selected>());
    play::end(world);
    world.insert_resource(Bounds(Some(level.bounds)));
    set_obstacles(world, &level.obstacles);
    renumbering::<RobotId, OwnRobot>(world, |world| {
        world.resource_mut::<Ids<RobotId>>().restart_at(0);
        for mission in level.robots {
            let goal = Goal::at(mission.trip.goal).with_angle(mission.trip.goal_angle);
            let mut robot =
                spawn_robot(world, mission.robot, mission.trip.start, Errand::Reach(goal));
            set_speeds(&mut robot, Speeds { slide: mission.speed, turn: mission.turn_speed });
        }
    });
    world.trigger(Loaded);
    Ok(())
}

pub(super) fn begin(world: &mut World, level: Level) -> Applied {
    let attempt = Attempt::new(level.clone())?;
    load(world, level)?;
    world
        .query_filtered::<&mut Errand, Without<OwnRobot>>()
        .iter_mut(world)
        .for_each(|mut errand| *errand = Errand::Rest);
    play::begin(world, attempt);
    Ok(())
}

pub(super) fn set_room(world: &mut World, bounds: Rect, obstacles: &[Obstacle]) -> Applied {
    check_room(bounds, obstacles)?;
    world.resource_mut::<Bounds>().set_if_neq(Bounds(Some(bounds)));
    set_obstacles(world, obstacles);
    Ok(())
}

fn check_room(bounds: Rect, obstacles: &[Obstacle]) -> Applied {
    check_corners(obstacles)?;
    bounds.corners().into_iter().try_for_each(|corner| check_position(corner, None))
}
