//! The numbers by which commands name obstacles and robots.

use std::collections::BTreeMap;
use std::marker::PhantomData;

use bevy::prelude::*;

use super::invalid::report;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((index::<ObstacleId>, index::<RobotId>));
}

/// Names an obstacle in commands. Unlike an `Entity`, it is the same in every run.
#[derive(Component, Reflect, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[reflect(Component)]
#[require(Transform)]
pub struct ObstacleId(pub u32);

/// Names a robot in commands. Unlike an `Entity`, it is the same in every run.
#[derive(Component, Reflect, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[reflect(Component)]
#[require(Transform)]
pub struct RobotId(pub u32);

impl RobotId {
    /// A level's first robot.
    pub const FIRST: Self = Self(0);
}

pub(super) trait Id: Component + Copy {
    const NEW: fn(u32) -> Self;
    fn number(self) -> u32;
}

impl Id for ObstacleId {
    const NEW: fn(u32) -> Self = Self;
    fn number(self) -> u32 {
        self.0
    }
}

impl Id for RobotId {
    const NEW: fn(u32) -> Self = Self;
    fn number(self) -> u32 {
        self.0
    }
}

/// Who has which id, however it got it. An id is not used again, so a late command cannot hit a
/// newcomer.
#[derive(Resource)]
pub(super) struct Ids<T: Id> {
    entities: BTreeMap<u32, Entity>,
    next: u32,
    kind: PhantomData<T>,
}

impl<T: Id> Ids<T> {
    pub(super) fn entity(&self, id: T) -> Option<Entity> {
        self.entities.get(&id.number()).copied()
    }

    /// In the order of their ids.
    pub(super) fn entities(&self) -> impl ExactSizeIterator<Item = Entity> {
        self.entities.values().copied()
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = T> {
        self.entities.keys().copied().map(T::NEW)
    }

    pub(super) fn next(&self) -> T {
        let mut numbers = (0..).map(|skipped| self.next.wrapping_add(skipped));
        T::NEW(numbers.find(|number| !self.entities.contains_key(number)).unwrap_or_default())
    }

    pub(super) fn take_next(&mut self) -> T {
        let id = self.next();
        self.next = id.number().wrapping_add(1);
        id
    }

    pub(super) fn restart_at(&mut self, next: u32) {
        self.next = next;
    }
}

fn index<T: Id>(app: &mut App) {
    app.insert_resource(Ids::<T> { entities: BTreeMap::new(), next: 0, kind: PhantomData });
    app.add_observer(enter::<T>).add_observer(leave::<T>);
}

fn enter<T: Id>(
    on: On<Insert, T>,
    all: Query<&T>,
    mut ids: ResMut<Ids<T>>,
    mut commands: Commands,
) {
    let Ok(number) = all.get(on.entity).map(|id| id.number()) else { return };
    if *ids.entities.entry(number).or_insert(on.entity) == on.entity {
        ids.next = ids.next.max(number.wrapping_add(1));
    } else {
        let other = ids.take_next();
        commands.entity(on.entity).try_insert(other);
        let cause = format!("{number} is taken, so it gets {}", other.number());
        report::<T>(&mut commands, on.entity, cause);
    }
}

fn leave<T: Id>(on: On<Discard, T>, all: Query<&T>, mut ids: ResMut<Ids<T>>) {
    if let Ok(&id) = all.get(on.entity)
        && ids.entity(id) == Some(on.entity)
    {
        ids.entities.remove(&id.number());
    }
}
