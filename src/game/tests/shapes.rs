//! What moves is not tessellated again.

use bevy::prelude::*;

use super::harness::Game;
use crate::game::state::Navigate;
use crate::geometry::Point;
use crate::planning::{Obstacle, Pose, Robot};
use crate::sim::{Command, ObstacleId, Status};

/// Lyon makes a new mesh whenever it tessellates.
fn meshes(game: &Game, entity: Entity) -> Vec<Handle<Mesh>> {
    let mesh = |child| game.world().get::<Mesh2d>(child).unwrap().0.clone();
    let meshes: Vec<_> = game.world().get::<Children>(entity).unwrap().iter().map(mesh).collect();
    assert!(meshes.iter().all(|it| *it != Handle::default()));
    meshes
}

fn translation(game: &Game, entity: Entity) -> Vec2 {
    game.world().get::<GlobalTransform>(entity).unwrap().translation().truncate()
}

#[test]
fn a_robot_is_tessellated_once_however_far_it_drives() {
    let mut game = Game::new();
    game.go(Navigate::Sandbox);
    let robot = game.all_with::<Robot>()[0];
    let (first, start) = (meshes(&game, robot), translation(&game, robot));
    assert!(first.len() >= 6, "a body, its edge, two eyes and two pupils");

    game.world_mut().write_message(Command::Resume);
    let mut frames = 0;
    while game.world().get::<Status>(robot) != Some(&Status::Arrived) {
        assert_eq!(meshes(&game, robot), first, "in frame {frames}");
        game.update();
        frames += 1;
        assert!(frames < 2000);
    }
    game.settle();
    // It smiles now, but its body is the same.
    assert_eq!(meshes(&game, robot)[..2], first[..2]);
    let end =
        crate::geometry::position_of(game.world().get::<Pose>(robot).unwrap().position).as_vec2();
    assert!(frames > 20 && start.distance(end) > 5.0);
    assert!(translation(&game, robot).distance(end) < 1e-4);
}

#[test]
fn a_moved_obstacle_keeps_its_meshes() {
    let mut game = Game::new();
    game.go(Navigate::Sandbox);
    let obstacle = game.all_with::<Obstacle>()[0];
    let (first, start) = (meshes(&game, obstacle), translation(&game, obstacle));
    let id = *game.world().get::<ObstacleId>(obstacle).unwrap();
    let offset = Point::from_units(0.3, -0.7).unwrap() - Point::ORIGIN;
    game.world_mut().write_message(Command::MoveObstacle(id, offset));
    game.settle();
    assert_eq!(meshes(&game, obstacle), first);
    assert!(translation(&game, obstacle).distance(start + Vec2::new(0.3, -0.7)) < 1e-4);
}
