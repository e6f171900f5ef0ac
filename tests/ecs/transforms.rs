//! Robots and obstacles have a `Transform` that follows the simulation.

use bevy::prelude::*;
use wiggle_room::planning::Obstacle;
use wiggle_room::sim::{Command, ObstacleId, RobotId, Simulation};

use crate::rooms::{CRATE, at, block, hall, pose};

fn obstacles(simulation: &mut Simulation) -> Vec<(Entity, Obstacle, Vec2)> {
    let world = simulation.app_mut().world_mut();
    let mut query = world.query::<(Entity, &ObstacleId, &Obstacle, &Transform)>();
    let sorted = query.iter(world).sort::<&ObstacleId>();
    sorted
        .map(|(entity, _, it, transform)| (entity, it.clone(), transform.translation.truncate()))
        .collect()
}

#[test]
fn a_robots_transform_is_its_pose_at_every_step() {
    let mut simulation = Simulation::new(hall()).unwrap();
    let start = pose(&simulation);
    for _ in 0..100 {
        let translation = simulation.get::<Transform>(RobotId::FIRST).unwrap().translation;
        let position = at(translation.x.into(), translation.y.into());
        let exact = pose(&simulation).position;
        assert!((position.x() - exact.x()).abs().max((position.y() - exact.y()).abs()) <= 1);
        simulation.tick();
    }
    assert_ne!(pose(&simulation), start);
}

#[test]
fn an_obstacles_transform_adds_up_its_moves() {
    let mut simulation = Simulation::new(hall()).unwrap();
    for _ in 0..2 {
        simulation.send(Command::MoveObstacle(CRATE, at(0.5, -0.25) - at(0.0, 0.0))).unwrap();
    }
    assert_eq!(obstacles(&mut simulation)[CRATE.0 as usize].2, Vec2::new(1.0, -0.5));
}

#[test]
fn setting_the_room_keeps_the_entities_of_obstacles_that_stay() {
    let (level, mut simulation) = (hall(), Simulation::new(hall()).unwrap());
    let before = obstacles(&mut simulation);
    let more = [level.obstacles.clone(), vec![block(at(1.0, 1.0), at(2.0, 2.0))]].concat();
    simulation.send(Command::SetRoom(level.bounds, more.clone())).unwrap();
    let after = obstacles(&mut simulation);
    assert_eq!(after[..before.len()], before);
    assert_eq!(Vec::from_iter(after.into_iter().map(|it| it.1)), more);
    simulation.send(Command::SetRoom(level.bounds, Vec::new())).unwrap();
    assert_eq!(obstacles(&mut simulation), []);
}
