//! The room that the obstacles make together.

use std::sync::Arc;

use bevy::prelude::*;

use super::generation::{Generation, Generations};
use super::invalid::{reject, report};
use super::own::OwnObstacle;
use super::schedule::FrameSystems;
use super::{LengthUnit, ObstacleId, RobotId};
use crate::geometry::{Coordinates, Point, Rect};
use crate::planning::{Obstacle, Room, corner_count, limits};

pub(super) fn plugin(app: &mut App) {
    let nowhere = Room::new(Rect::new(Point::ORIGIN, Point::ORIGIN), []);
    app.init_resource::<Generations>().init_resource::<Bounds>();
    app.insert_resource(CurrentRoom {
        room: nowhere,
        generation: default(),
        ids: default(),
        since: default(),
        bounds_since: default(),
    });
    app.add_systems(Last, read_bounds.in_set(FrameSystems::Read));
    // `Changed` misses removals. Eager, so that each condition keeps up with what it watches.
    type Altered =
        Or<(Changed<OwnObstacle>, Changed<ObstacleId>, (Changed<Obstacle>, Without<OwnObstacle>))>;
    let is_stale = resource_changed::<Bounds>
        .or_eager(any_match_filter::<Altered>)
        .or_eager(has_another_count);
    let gather = (leave_unbounded, gather_obstacles.run_if(is_stale)).chain();
    app.add_systems(Last, gather.in_set(FrameSystems::Gather));
}

/// The rectangle that robots stay within, in the app's lengths. Insert or change it at any time. Until
/// this or a level gives bounds, they are the planner's limits.
#[derive(Resource, Reflect, Clone, Copy, Debug, PartialEq)]
#[reflect(Resource)]
pub struct WorldBounds(pub bevy::math::Rect);

impl WorldBounds {
    /// Between two opposite corners.
    pub fn new(a: impl Coordinates, b: impl Coordinates) -> Self {
        let [a, b] =
            [a.coordinates(), b.coordinates()].map(|it| Vec2::from(it.map(|it| it as f32)));
        // A minimum would hide a NaN.
        Self(if a.is_nan() || b.is_nan() {
            bevy::math::Rect { min: a, max: b }
        } else {
            bevy::math::Rect::from_corners(a, b)
        })
    }
}

#[derive(Resource, Default, PartialEq)]
pub(super) struct Bounds(pub(super) Option<Rect>);

/// The bounds and all obstacles, in the order of their ids.
#[derive(Resource, Debug, Deref)]
pub struct CurrentRoom {
    #[deref]
    room: Room,
    pub(crate) generation: Generation,
    pub(super) ids: Arc<[ObstacleId]>,
    /// Since when each obstacle has been as it is.
    since: Vec<Generation>,
    bounds_since: Generation,
}

impl CurrentRoom {
    /// The id of each of its obstacles.
    pub fn ids(&self) -> &[ObstacleId] {
        &self.ids
    }

    /// The obstacles that an earlier room did not have where they are now, unless its bounds were others.
    pub(super) fn added_since(
        &self,
        earlier: Generation,
    ) -> Option<impl Iterator<Item = &Obstacle>> {
        let all = self.obstacles().iter().zip(&self.since);
        let added = all.filter(move |(_, since)| **since > earlier).map(|(obstacle, _)| obstacle);
        (self.bounds_since <= earlier).then_some(added)
    }
}

fn read_bounds(
    given: Query<(Entity, &WorldBounds), Changed<WorldBounds>>,
    unit: Res<LengthUnit>,
    mut bounds: ResMut<Bounds>,
    mut commands: Commands,
) {
    for (entity, WorldBounds(given)) in &given {
        match [given.min, given.max].map(|corner| unit.to_point(corner)) {
            [Ok(min), Ok(max)] if min.x < max.x && min.y < max.y => {
                bounds.set_if_neq(Bounds(Some(Rect::new(min, max))));
            }
            [Ok(_), Ok(_)] => report::<WorldBounds>(&mut commands, entity, "they have no area"),
            [Err(cause), _] | [_, Err(cause)] => {
                report::<WorldBounds>(&mut commands, entity, cause)
            }
        }
    }
}

type Inhabitant = Or<(With<RobotId>, With<ObstacleId>)>;

fn leave_unbounded(things: Query<(), Inhabitant>, mut bounds: ResMut<Bounds>) {
    if bounds.0.is_none() && !things.is_empty() {
        bounds.0 = Some(limits::world());
    }
}

/// True after an obstacle is despawned or disabled, unless another has come, which is a change too.
fn has_another_count(
    all: Query<(), (With<Obstacle>, With<ObstacleId>)>,
    mut known: Local<usize>,
) -> bool {
    std::mem::replace(&mut *known, all.iter().len()) != *known
}

fn gather_obstacles(
    bounds: Res<Bounds>,
    obstacles: Query<(Entity, &ObstacleId, &Obstacle, Option<&OwnObstacle>)>,
    mut generations: ResMut<Generations>,
    mut current: ResMut<CurrentRoom>,
    mut commands: Commands,
) {
    let (generation, mut corners) = (generations.fresh(), 0);
    let (mut ids, mut placed, mut since) = (Vec::new(), Vec::new(), Vec::new());
    // A query's order shifts after a despawn.
    for (entity, &id, obstacle, own) in obstacles.iter().sort::<&ObstacleId>() {
        let Some(obstacle) = own.map_or(Some(obstacle), |own| own.placed.as_ref()) else {
            continue;
        };
        let count = corner_count([obstacle]);
        if let Err(cause) = limits::check_corners(corners + count) {
            reject::<Obstacle>(&mut commands, entity, cause);
            continue;
        }
        corners += count;
        let before =
            current.ids.binary_search(&id).ok().filter(|&it| current.obstacles()[it] == *obstacle);
        since.push(before.map_or(generation, |index| current.since[index]));
        ids.push(id);
        placed.push(obstacle.clone());
    }
    let bounds = bounds.0.unwrap_or(current.bounds());
    let bounds_since = if bounds == current.bounds() { current.bounds_since } else { generation };
    *current = CurrentRoom {
        room: Room::new(bounds, placed),
        generation,
        ids: ids.into(),
        since,
        bounds_since,
    };
}
