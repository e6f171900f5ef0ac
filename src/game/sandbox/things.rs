//! Finds the robot or the obstacle at a place.

use bevy::ecs::system::SystemParam;
use bevy::math::DVec2;
use bevy::prelude::*;

use crate::game::scene::{Actor, Figure, Swelling};
use crate::game::theme::size;
use crate::game::units::point_at;
use crate::game::view::View;
use crate::geometry::{Extents, Rect, nearest_between, place_of, ring};
use crate::planning::Obstacle;
use crate::sim::{CurrentRoom, ObstacleId, Selected};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Thing {
    Robot(Entity),
    Obstacle(Entity),
}

/// The obstacles from the bottom up, and a tree of their boxes.
#[derive(Resource, Default)]
pub(super) struct Pile {
    entities: Vec<Entity>,
    extents: Extents,
}

pub(super) fn sort_pile(
    mut pile: ResMut<Pile>,
    obstacles: Query<(Entity, &ObstacleId, &Obstacle)>,
    changed: Query<(), Changed<Obstacle>>,
) {
    if !changed.is_empty() || obstacles.iter().len() != pile.entities.len() {
        let sorted = obstacles.iter().sort::<&ObstacleId>();
        let (entities, boxes) =
            sorted.map(|(entity, _, obstacle)| (entity, obstacle.bounds())).unzip();
        *pile = Pile { entities, extents: Extents::new(boxes) };
    }
}

#[derive(SystemParam)]
pub(super) struct Things<'w, 's> {
    robots: Query<'w, 's, (Entity, &'static Figure, &'static Actor, Has<Selected>)>,
    obstacles: Query<'w, 's, &'static Obstacle>,
    pile: Res<'w, Pile>,
    pub room: Res<'w, CurrentRoom>,
    swelling: Res<'w, Swelling>,
    view: Res<'w, View>,
}

impl Things<'_, '_> {
    pub fn at(&self, place: DVec2) -> Option<Thing> {
        let (point, margin) = (point_at(place), self.view.units(size::GRIP));
        let robots = self.robots.iter().filter(|&(_, figure, actor, is_selected)| {
            let stance = actor.stance.scaled(self.swelling.robot_scale(is_selected));
            stance.place.distance(place) < margin || figure.gap(stance, place) == 0.0
        });
        if let Some((entity, ..)) = robots.max_by_key(|&(.., is_selected)| is_selected) {
            return Some(Thing::Robot(entity));
        }
        let is_there = |obstacle: &Obstacle| match obstacle.is_wall() {
            true => obstacle.edges().any(|edge| {
                nearest_between(place_of(edge.from), place_of(edge.to), place).distance(place)
                    < margin
            }),
            false => {
                let windings = obstacle.rings().map(|ring| ring::winding_number(ring, point));
                windings.sum::<Option<i32>>() != Some(0)
            }
        };
        let near = self
            .pile
            .extents
            .meeting(Rect::new(point_at(place - margin), point_at(place + margin)));
        let mut from_the_top = near.into_iter().rev().map(|nth| self.pile.entities[nth]);
        let entity = from_the_top.find(|&it| self.obstacles.get(it).is_ok_and(is_there))?;
        self.room.bounds().contains(point).then_some(Thing::Obstacle(entity))
    }

    pub fn anchor(&self, thing: Thing) -> Option<DVec2> {
        match thing {
            Thing::Robot(entity) => Some(self.robots.get(entity).ok()?.2.stance.place),
            Thing::Obstacle(it) => Some(place_of(self.obstacles.get(it).ok()?.bounds().min())),
        }
    }
}
