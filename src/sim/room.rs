//! Obstacles as entities, and the room that they make together.

use bevy::ecs::component::{Mutable, StorageType};
use bevy::prelude::*;

use super::SimSystems;
use super::generation::{Generation, Generations};
use super::transform::Shift;
use crate::geometry::{Point, Rect};
use crate::planning::{Obstacle, Room};

pub(super) fn plugin(app: &mut App) {
    let nowhere = Rect::new(Point::ORIGIN, Point::ORIGIN);
    app.init_resource::<Generations>().insert_resource(Bounds(nowhere));
    app.insert_resource(CurrentRoom { room: Room::new(nowhere, []), generation: default() });
    // `Changed` misses removals. Eager, so that each condition keeps up with what it watches.
    let is_stale = resource_changed::<Bounds>
        .or_eager(any_match_filter::<Changed<Obstacle>>)
        .or_eager(any_component_removed::<Obstacle>);
    app.add_systems(Last, gather_obstacles.run_if(is_stale).in_set(SimSystems::Survey));
}

/// Names an obstacle in commands. Unlike an `Entity`, it is the same in every run.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[require(Shift)]
pub struct ObstacleId(pub u32);

// By hand, because the layer that defines it knows nothing of Bevy.
impl Component for Obstacle {
    const STORAGE_TYPE: StorageType = StorageType::Table;
    type Mutability = Mutable;
}

#[derive(Resource, PartialEq)]
pub(super) struct Bounds(pub(super) Rect);

/// The bounds and all obstacles, in the order of their ids.
#[derive(Resource, Debug, Deref)]
pub struct CurrentRoom {
    #[deref]
    room: Room,
    pub(crate) generation: Generation,
}

fn gather_obstacles(
    bounds: Res<Bounds>,
    obstacles: Query<(&ObstacleId, &Obstacle)>,
    mut generations: ResMut<Generations>,
    mut current: ResMut<CurrentRoom>,
) {
    // A query's order shifts after a despawn.
    let mut in_order: Vec<_> = obstacles.iter().collect();
    in_order.sort_by_key(|&(id, _)| id);
    let room = Room::new(bounds.0, in_order.into_iter().map(|(_, obstacle)| obstacle.clone()));
    *current = CurrentRoom { room, generation: generations.fresh() };
}
