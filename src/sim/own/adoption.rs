//! Gives the user's own entities their ids.

use bevy::prelude::*;

use super::{OwnObstacle, OwnRobot};
use crate::planning::{Obstacle, Robot};
use crate::sim::ids::{Id, Ids, ObstacleId, RobotId};

pub(super) fn plugin(app: &mut App) {
    app.add_observer(adopt::<Obstacle, ObstacleId, OwnObstacle>);
    app.add_observer(adopt::<Robot, RobotId, OwnRobot>);
    app.add_observer(|on: On<Remove, Obstacle>, mut commands: Commands| {
        commands.entity(on.entity).try_remove::<(ObstacleId, OwnObstacle)>();
    });
}

fn adopt<Shape: Component, T: Id, Own: Component + Default>(
    on: On<Add, Shape>,
    numbered: Query<(), With<T>>,
    mut ids: ResMut<Ids<T>>,
    mut commands: Commands,
) {
    if !numbered.contains(on.entity) {
        commands.entity(on.entity).try_insert((ids.take_next(), Own::default()));
    }
}

/// Makes a change that hands out ids from 0. The user's entities stay, and get the ids after those.
pub(in crate::sim) fn renumbering<T: Id, Own: Component>(
    world: &mut World,
    change: impl FnOnce(&mut World),
) {
    let is_own = |entity: &Entity| world.get::<Own>(*entity).is_some();
    let own = Vec::from_iter(world.resource::<Ids<T>>().entities().filter(is_own));
    own.iter().for_each(|&entity| _ = world.entity_mut(entity).remove::<T>());
    change(world);
    for entity in own {
        let id = world.resource_mut::<Ids<T>>().take_next();
        _ = world.get_entity_mut(entity).map(|mut entity| _ = entity.insert(id));
    }
}
