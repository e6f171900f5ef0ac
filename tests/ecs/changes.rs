//! What is computed anew when the world changes, and what is not.

use bevy::prelude::*;
use wiggle_room::planning::{Method, NoWay};
use wiggle_room::sim::{Command, ObstacleId, RobotId, Route, Simulation, Status};

use crate::rooms::*;

/// Changes the hall under a driving robot, which must then arrive on a new route.
fn after(change: Command) -> Simulation {
    let mut simulation = under_way(hall(), 20);
    assert_eq!(simulation.status(ROBOT), Some(Status::Driving));
    let (builds, here) = (space(&simulation).builds(), pose(&simulation));

    simulation.send(change).unwrap();
    assert_eq!(space(&simulation).builds(), builds + 1);
    assert_eq!(motion(&simulation).start(), here);
    assert_eq!(checker(&simulation).check(&motion(&simulation)), Ok(()));
    drive_safely(&mut simulation);
    assert_eq!(simulation.status(ROBOT), Some(Status::Arrived));
    assert_eq!(pose(&simulation).position, at(18.0, 6.0));
    simulation
}

fn is_free(simulation: &Simulation, x: f64, y: f64) -> bool {
    space(simulation).current().unwrap().contains(at(x, y))
}

fn passes_below_the_crate(simulation: &Simulation) -> bool {
    motion(simulation).poses().iter().any(|pose| pose.position.y() < at(0.0, 5.0).y())
}

#[test]
fn moving_an_obstacle_recomputes_the_space_and_reroutes() {
    assert!(!passes_below_the_crate(&under_way(hall(), 0)));
    let simulation = after(Command::MoveObstacle(CRATE, at(0.0, 2.0) - at(0.0, 0.0)));
    assert!(is_free(&simulation, 10.0, 4.0) && !is_free(&simulation, 10.0, 10.0));
    assert!(passes_below_the_crate(&simulation));
}

#[test]
fn adding_an_obstacle_recomputes_the_space_and_reroutes() {
    let simulation = after(Command::AddObstacle(block(at(9.0, 8.0), at(11.0, 12.0))));
    assert!(!is_free(&simulation, 10.0, 10.0));
    assert!(passes_below_the_crate(&simulation));
}

#[test]
fn removing_an_obstacle_recomputes_the_space_and_reroutes() {
    let simulation = after(Command::RemoveObstacle(CRATE));
    assert!(is_free(&simulation, 10.0, 6.0));
    assert_eq!(motion(&simulation).poses().len(), 2);
}

#[test]
fn changing_the_robot_recomputes_the_space_and_reroutes() {
    let simulation = after(Command::ChangeRobot(ROBOT, robot("disc:1.5")));
    assert!(!is_free(&simulation, 8.0, 6.0));
}

#[test]
fn an_idle_frame_recomputes_nothing() {
    #[derive(Resource, Default)]
    struct Plans(usize);

    let mut simulation = Simulation::new(hall()).unwrap();
    let count = |new: Query<(), Changed<Route>>, mut plans: ResMut<Plans>| plans.0 += new.count();
    simulation.app_mut().init_resource::<Plans>().add_systems(Update, count);
    simulation.run();
    (0..10).for_each(|_| simulation.tick());
    for no_change in [
        Command::MoveObstacle(CRATE, default()),
        Command::ChangeRobot(ROBOT, robot("disc:0.5")),
        Command::UseMethod(Method::Shortest),
        Command::Select(ROBOT),
    ] {
        simulation.send(no_change).unwrap();
    }
    assert_eq!(space(&simulation).builds(), 1);
    assert_eq!(simulation.resource::<Plans>().0, 1);
}

#[test]
fn another_method_reroutes_in_the_same_space() {
    let mut simulation = under_way(hall(), 0);
    let shortest = motion(&simulation).length();
    simulation.send(Command::UseMethod(Method::Contour)).unwrap();
    assert!(motion(&simulation).length() > shortest + 1.0);
    assert_eq!(space(&simulation).builds(), 1);
}

#[test]
fn a_stuck_robot_goes_on_when_the_way_opens() {
    let mut simulation = under_way(hall(), 20);
    let here = pose(&simulation);
    for (obstacle, why) in [
        (block(at(14.0, 0.0), at(15.0, 12.0)), NoWay::NoPath),
        (block(at(17.0, 5.0), at(19.0, 7.0)), NoWay::GoalBlocked),
        (block(at(0.0, 0.0), at(8.0, 12.0)), NoWay::StartBlocked),
    ] {
        simulation.send(Command::AddObstacle(obstacle)).unwrap();
        simulation.tick();
        assert_eq!(simulation.status(ROBOT), Some(Status::Stuck(why)));
        assert_eq!(pose(&simulation), here);
    }
    (1..=3).for_each(|id| simulation.send(Command::RemoveObstacle(ObstacleId(id))).unwrap());
    drive_safely(&mut simulation);
    assert_eq!(simulation.status(ROBOT), Some(Status::Arrived));
}

#[test]
fn the_space_is_that_of_the_selected_robot() {
    let mut simulation = under_way(hall(), 0);
    simulation.send(Command::AddRobot(robot("disc:1.5"), at(4.0, 4.0).into())).unwrap();
    assert!(is_free(&simulation, 1.0, 1.0));
    simulation.send(Command::Select(RobotId(1))).unwrap();
    assert!(!is_free(&simulation, 1.0, 1.0));
    simulation.send(Command::RemoveRobot(RobotId(1))).unwrap();
    assert!(is_free(&simulation, 1.0, 1.0));
    simulation.send(Command::RemoveRobot(ROBOT)).unwrap();
    assert!(space(&simulation).latest().is_none());
}
