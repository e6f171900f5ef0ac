//! What went wrong when the world was first used from another crate.

use bevy::prelude::*;
use wiggle_room::planning::{Blocker, Pose};
use wiggle_room::sim::{
    Command, CurrentRoom, Errand, Goal, ObstacleId, RobotId, Simulation, Status,
};

use crate::rooms::*;

#[test]
fn a_tick_returns_though_a_system_sends_a_command_in_every_frame() {
    let chase = |mut frames: Local<u32>, mut commands: MessageWriter<Command>| {
        *frames += 1;
        assert!(*frames <= 64, "more frames than ticks");
        commands.write(Command::Send(ROBOT, Goal::at(at(7.0, 1.0 + f64::from(*frames) / 64.0))));
    };
    let mut simulation = under_way(hall(), 0);
    simulation.app_mut().add_systems(Update, chase);
    (0..64).for_each(|_| simulation.tick());
    assert!(pose(&simulation).position.x() > at(5.0, 0.0).x());
}

#[test]
fn a_robot_that_is_spawned_with_the_documented_components_drives_and_turns() {
    let (mut simulation, id) = (under_way(hall(), 0), RobotId(5));
    let ladder = robot("box:1x0.5").with_turn_steps(Some(4)).unwrap();
    let errand = Errand::Reach(Goal::at(at(4.0, 2.0)));
    let parts = (id, ladder, Pose::from(at(2.0, 2.0)), errand, Status::Planning);
    simulation.app_mut().world_mut().spawn(parts);
    (0..64).for_each(|_| simulation.tick());
    assert_eq!(simulation.status(id), Some(Status::Arrived));
    simulation.send(Command::Turn(id, 1)).unwrap();
    simulation.run();
    assert_eq!(simulation.pose(id), Some(Pose::new(at(4.0, 2.0), 90.0)));
}

#[test]
fn an_added_obstacle_does_not_repeat_the_id_of_a_spawned_one() {
    let mut simulation = under_way(hall(), 0);
    simulation.app_mut().world_mut().spawn((ObstacleId(1), block(at(4.0, 0.0), at(5.0, 1.0))));
    simulation.send(Command::AddObstacle(block(at(6.0, 0.0), at(7.0, 1.0)))).unwrap();
    let world = simulation.app_mut().world_mut();
    let mut ids: Vec<_> = world.query::<&ObstacleId>().iter(world).map(|id| id.0).collect();
    ids.sort();
    assert_eq!(ids, [0, 1, 2]);
}

#[test]
fn send_returns_only_the_refusal_of_its_own_command() {
    let mut simulation: Simulation = under_way(hall(), 0);
    simulation.app_mut().world_mut().write_message(Command::Stop(RobotId(7)));
    assert_eq!(simulation.send(Command::Pause), Ok(()));

    let meddle =
        |mut commands: MessageWriter<Command>| _ = commands.write(Command::Stop(RobotId(8)));
    simulation.app_mut().add_systems(Update, meddle);
    assert_eq!(simulation.send(Command::Resume), Ok(()));
    let refusal = simulation.send(Command::Stop(RobotId(9))).unwrap_err();
    assert_eq!(refusal.to_string(), "there is no robot with the id 9");
}

#[test]
fn a_pose_prints_in_units() {
    let printed = format!("{:?}", Pose::new(at(1.5, -2.0), 90.0));
    assert_eq!(printed, "Pose { position: (1.5, -2), angle: 90.0 }");
}

#[test]
fn a_route_names_the_obstacle_by_its_id_after_a_removal() {
    let mut simulation = under_way(hall(), 0);
    simulation.send(Command::AddObstacle(block(at(17.0, 5.0), at(19.0, 7.0)))).unwrap();
    simulation.send(Command::RemoveObstacle(CRATE)).unwrap();
    assert_eq!(route(&simulation).obstacle(), Some(ObstacleId(1)));
    assert_eq!(route(&simulation).obstruction().unwrap().with, Blocker::Obstacle(0));
    assert_eq!(simulation.resource::<CurrentRoom>().ids(), [ObstacleId(1)]);
}

/// A name that both preludes had would be ambiguous here.
#[test]
fn the_prelude_does_not_clash_with_bevys() {
    use bevy::prelude::*;
    use wiggle_room::prelude::*;
    type Planning =
        (Point, Level, Method, Motion, NoWay, Obstacle, Planner, Pose, Robot, Room, Trip);
    type Events =
        (Arrived, Contact, Invalid, Stuck, SimCommand, Goal, SimPlugin, SimSystems, Simulation);
    type Parts = (
        Depenetrate,
        DesiredVelocity,
        ObstacleId,
        Patrol,
        RobotId,
        Route,
        Speed,
        Status,
        Target,
        TurnSpeed,
    );
    let _: Option<(Planning, Events, Parts, LengthUnit, WorldBounds)> = None;
    assert_eq!(Coordinates::coordinates(&Rect::new(0.0, 0.0, 2.0, 4.0).center()), [1.0, 2.0]);
}
