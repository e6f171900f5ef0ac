//! Spawns obstacles and robots, and gives them their ids.

use bevy::prelude::*;

use super::robot::Steps;
use super::routing::Routing;
use super::transform::Shift;
use super::{Errand, ObstacleId, RobotId, Selected, Status};
use crate::planning::{Obstacle, Pose, Robot};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<NextIds>().register_required_components::<RobotId, Routing>();
}

/// An id is not used again, so a late command cannot hit a newcomer.
#[derive(Resource, Default)]
pub(super) struct NextIds {
    obstacle: u32,
    robot: u32,
}

pub(super) fn spawn_obstacle(world: &mut World, obstacle: Obstacle) {
    let id = take_next(&mut world.resource_mut::<NextIds>().obstacle);
    world.spawn((ObstacleId(id), obstacle));
}

pub(super) fn spawn_robot(world: &mut World, robot: Robot, pose: Pose, errand: Errand) {
    let id = take_next(&mut world.resource_mut::<NextIds>().robot);
    world.spawn((
        RobotId(id),
        Steps::new(&robot, pose.angle),
        robot,
        pose,
        errand,
        Status::Planning,
    ));
    keep_one_selected(world);
}

pub(super) fn keep_one_selected(world: &mut World) {
    let first = world.query::<(&RobotId, Entity)>().iter(world).min().map(|(_, entity)| entity);
    if let Some(first) = first.filter(|_| all_with::<Selected>(world).is_empty()) {
        world.entity_mut(first).insert(Selected);
    }
}

pub(super) fn all_with<C: Component>(world: &mut World) -> Vec<Entity> {
    world.query_filtered::<Entity, With<C>>().iter(world).collect()
}

/// Makes these the obstacles, with ids from 0. Only what differs is touched, so that an unchanged
/// room is not built again.
pub(super) fn set_obstacles(world: &mut World, wanted: &[Obstacle]) {
    let mut is_present = vec![false; wanted.len()];
    let mut differing = Vec::new();
    for (entity, &ObstacleId(id), old) in
        world.query::<(Entity, &ObstacleId, &Obstacle)>().iter(world)
    {
        let new = wanted.get(id as usize).inspect(|_| is_present[id as usize] = true);
        differing.extend((new != Some(old)).then_some((entity, new)));
    }
    for (entity, new) in differing {
        match new {
            Some(new) => _ = world.entity_mut(entity).insert((new.clone(), Shift::default())),
            None => _ = world.despawn(entity),
        }
    }
    let missing = (0..).zip(wanted).filter(|&(id, _)| !is_present[id as usize]);
    // Not `spawn_batch`: given an iterator of uncertain length, Bevy 0.19 later hands out a stale entity.
    for (id, obstacle) in missing {
        world.spawn((ObstacleId(id), obstacle.clone()));
    }
    world.resource_mut::<NextIds>().obstacle = wanted.len() as u32;
}

fn take_next(counter: &mut u32) -> u32 {
    std::mem::replace(counter, *counter + 1)
}
