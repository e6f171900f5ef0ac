//! Finds the robot or the obstacle at a place.

use bevy::ecs::system::SystemParam;
use bevy::math::DVec2;
use bevy::prelude::*;

use crate::game::base::{point_at, size};
use crate::game::scene::{Footprint, Inflation, RobotView};
use crate::game::ui::View;
use crate::geometry::{Extents, Rect, nearest_between, position_of, ring};
use crate::planning::Obstacle;
use crate::sim::{CurrentRoom, ObstacleId, Selected};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Target {
    Robot(Entity),
    Obstacle(Entity),
}

/// The obstacles from the bottom up, and a tree of their boxes.
#[derive(Component, Default)]
pub(super) struct PickIndex {
    entities: Vec<Entity>,
    extents: Extents,
}

pub(super) fn update_index(
    mut index: Single<&mut PickIndex>,
    obstacles: Query<(Entity, &ObstacleId, &Obstacle)>,
    changed: Query<(), Changed<Obstacle>>,
) {
    if !changed.is_empty() || obstacles.iter().len() != index.entities.len() {
        let sorted = obstacles.iter().sort::<&ObstacleId>();
        let (entities, boxes) =
            sorted.map(|(entity, _, obstacle)| (entity, obstacle.bounds())).unzip();
        **index = PickIndex { entities, extents: Extents::new(boxes) };
    }
}

#[derive(SystemParam)]
pub(super) struct Picker<'w, 's> {
    robots: Query<'w, 's, (Entity, &'static Footprint, &'static RobotView, Has<Selected>)>,
    obstacles: Query<'w, 's, &'static Obstacle>,
    index: Single<'w, 's, &'static PickIndex>,
    pub room: Res<'w, CurrentRoom>,
    inflation: Single<'w, 's, &'static Inflation>,
    view: Res<'w, View>,
}

impl Picker<'_, '_> {
    pub fn at(&self, position: DVec2) -> Option<Target> {
        let (point, margin) = (point_at(position), self.view.units(size::GRIP));
        let robots = self.robots.iter().filter(|&(_, footprint, shown, is_selected)| {
            let transform = shown.transform.scaled(self.inflation.robot_scale(is_selected));
            transform.position.distance(position) < margin
                || footprint.gap(transform, position) == 0.0
        });
        if let Some((entity, ..)) = robots.max_by_key(|&(.., is_selected)| is_selected) {
            return Some(Target::Robot(entity));
        }
        let is_there = |obstacle: &Obstacle| match obstacle.is_wall() {
            true => obstacle.edges().any(|edge| {
                nearest_between(position_of(edge.from), position_of(edge.to), position)
                    .distance(position)
                    < margin
            }),
            false => {
                let windings = obstacle.rings().map(|ring| ring::winding_number(ring, point));
                windings.sum::<Option<i32>>() != Some(0)
            }
        };
        let near = self
            .index
            .extents
            .meeting(Rect::new(point_at(position - margin), point_at(position + margin)));
        let mut from_the_top = near.into_iter().rev().map(|nth| self.index.entities[nth]);
        let entity = from_the_top.find(|&it| self.obstacles.get(it).is_ok_and(is_there))?;
        self.room.bounds().contains(point).then_some(Target::Obstacle(entity))
    }

    pub fn anchor(&self, target: Target) -> Option<DVec2> {
        match target {
            Target::Robot(entity) => Some(self.robots.get(entity).ok()?.2.transform.position),
            Target::Obstacle(it) => Some(position_of(self.obstacles.get(it).ok()?.bounds().min())),
        }
    }
}
