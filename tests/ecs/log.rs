//! Collects the events of one type, and spawns the entities that many tests need.

use bevy::prelude::*;
use wiggle_room::prelude::*;

#[derive(Resource)]
struct Log<E: Event>(Vec<E>);

pub fn watch<E: Event + Clone>(app: &mut App) {
    app.insert_resource(Log::<E>(Vec::new()));
    app.add_observer(|on: On<E>, mut log: ResMut<Log<E>>| log.0.push(on.event().clone()));
}

pub fn seen<E: Event>(simulation: &Simulation) -> &[E] {
    &simulation.resource::<Log<E>>().0
}

/// An empty world in which all events are collected.
pub fn watched() -> Simulation {
    Simulation::with_plugins((watch::<Arrived>, watch::<Stuck>, watch::<Contact>, watch::<Invalid>))
}

pub fn placed(x: f32, y: f32) -> Transform {
    Transform::from_xyz(x, y, 0.0)
}

/// Of radius 0.5, with a speed of 2.
pub fn cart(x: f32, y: f32) -> impl Bundle {
    (Robot::disc(0.5).unwrap(), placed(x, y), Speed(2.0))
}

pub fn slab(width: f64, height: f64, x: f32, y: f32) -> impl Bundle {
    (Obstacle::rectangle(width, height).unwrap(), placed(x, y))
}

pub fn part<C: Component + Clone>(simulation: &Simulation, entity: Entity) -> C {
    simulation.world().get::<C>(entity).unwrap().clone()
}

pub fn give(simulation: &mut Simulation, entity: Entity, bundle: impl Bundle) {
    simulation.edit(|world| _ = world.entity_mut(entity).insert(bundle));
}

pub fn position(simulation: &Simulation, entity: Entity) -> Vec2 {
    part::<Transform>(simulation, entity).translation.truncate()
}
