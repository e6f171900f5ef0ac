//! Spawns the obstacles and robots that commands ask for.

use bevy::prelude::*;

use super::ids::Ids;
use super::own::{OwnObstacle, renumbering};
use super::robot::parts;
use super::transform::Shift;
use super::{Errand, ObstacleId, RobotId};
use crate::planning::{Obstacle, Pose, Robot};

pub(super) fn spawn_obstacle(world: &mut World, obstacle: Obstacle) {
    let id = world.resource_mut::<Ids<ObstacleId>>().take_next();
    world.spawn((id, obstacle));
}

pub(super) fn spawn_robot(
    world: &mut World,
    robot: Robot,
    pose: Pose,
    errand: Errand,
) -> EntityWorldMut<'_> {
    let id = world.resource_mut::<Ids<RobotId>>().take_next();
    world.spawn((id, parts(&robot, pose, errand), robot))
}

pub(super) fn all_with<C: Component>(world: &mut World) -> Vec<Entity> {
    world.query_filtered::<Entity, With<C>>().iter(world).collect()
}

/// Makes these the obstacles, with ids from 0, besides the user's own. Only what differs is touched, so
/// that an unchanged room is not built again.
pub(super) fn set_obstacles(world: &mut World, wanted: &[Obstacle]) {
    renumbering::<ObstacleId, OwnObstacle>(world, |world| replace_obstacles(world, wanted));
}

fn replace_obstacles(world: &mut World, wanted: &[Obstacle]) {
    let mut is_present = vec![false; wanted.len()];
    let mut differing = Vec::new();
    for (entity, &ObstacleId(id), old) in
        world.query::<(Entity, &ObstacleId, &Obstacle)>().iter(world)
    {
        let new = wanted.get(id as usize).inspect(|_| is_present[id as usize] = true);
        differing.extend((new != Some(old)).then_some((entity, new)));
    }
    for (entity, new) in differing {
        match (new, world.get_entity_mut(entity)) {
            (Some(new), Ok(mut entity)) => _ = entity.insert((new.clone(), Shift::default())),
            (None, Ok(entity)) => entity.despawn(),
            (_, Err(_)) => {}
        }
    }
    let missing = (0..).zip(wanted).filter(|&(id, _)| !is_present[id as usize]);
    // Not `spawn_batch`: given an iterator of uncertain length, Bevy 0.19 later hands out a stale entity.
    for (id, obstacle) in missing {
        world.spawn((ObstacleId(id), obstacle.clone()));
    }
    world.resource_mut::<Ids<ObstacleId>>().restart_at(wanted.len() as u32);
}
