//! Robots that turn, and what happens to a turn that is interrupted.

use wiggle_room::level::Mission;
use wiggle_room::planning::{NoWay, Pose, Trip};
use wiggle_room::sim::{Command, Goal, Simulation, Status};

use crate::rooms::*;

/// A plank that lies level at (4, 6) in the hall, and turns by quarters.
fn plank() -> Simulation {
    let mut level = hall();
    let plank = robot("box:4x0.2").with_turn_steps(Some(4)).unwrap();
    level.robots = vec![Mission::new(plank, Trip::new(at(4.0, 6.0), at(4.0, 6.0)))];
    Simulation::new(level).unwrap()
}

/// The plank, some 60 degrees into a quarter turn.
fn plank_in_mid_turn() -> Simulation {
    let mut simulation = plank();
    simulation.send(Command::Turn(ROBOT, 1)).unwrap();
    while pose(&simulation).angle < 60.0 {
        simulation.tick();
    }
    assert!(pose(&simulation).angle < 65.0);
    simulation
}

fn post_above() -> Command {
    Command::AddObstacle(block(at(3.9, 7.5), at(4.3, 7.9)))
}

fn post_beside() -> Command {
    Command::AddObstacle(block(at(5.4, 6.6), at(5.8, 7.0)))
}

#[test]
fn turns_add_up_and_the_space_follows_the_angle() {
    let mut simulation = plank();
    assert!(!space(&simulation).current().unwrap().contains(at(1.0, 6.0)));
    (0..3).for_each(|_| simulation.send(Command::Turn(ROBOT, -1)).unwrap());
    drive_safely(&mut simulation);
    assert_eq!(pose(&simulation), Pose::new(at(4.0, 6.0), -270.0));
    assert_eq!(simulation.status(ROBOT), Some(Status::Resting));
    assert!(space(&simulation).current().unwrap().contains(at(1.0, 6.0)));
}

#[test]
fn a_turn_stops_short_of_a_post_between_two_free_angles() {
    let mut simulation = plank();
    simulation.send(post_beside()).unwrap();
    simulation.send(Command::Turn(ROBOT, -4)).unwrap();
    drive_safely(&mut simulation);
    assert_eq!(pose(&simulation).angle, -90.0);
    assert_eq!(simulation.status(ROBOT), Some(Status::Stuck(NoWay::NoPath)));
    assert!((-180.0..-90.0).contains(&route(&simulation).obstruction().unwrap().pose.angle));
}

#[test]
fn a_robot_stopped_in_mid_turn_ends_on_the_nearer_step() {
    let mut simulation = plank_in_mid_turn();
    simulation.send(Command::Stop(ROBOT)).unwrap();
    drive_safely(&mut simulation);
    assert_eq!(pose(&simulation).angle, 90.0);
}

#[test]
fn a_robot_turns_back_if_the_rest_of_its_step_is_blocked() {
    let mut simulation = plank_in_mid_turn();
    simulation.send(post_above()).unwrap();
    drive_safely(&mut simulation);
    assert_eq!(pose(&simulation).angle, 0.0);
}

#[test]
fn a_robot_wedged_in_mid_turn_waits_until_it_is_freed() {
    let mut simulation = plank_in_mid_turn();
    let wedged = pose(&simulation);
    simulation.send(post_above()).unwrap();
    simulation.send(post_beside()).unwrap();
    simulation.send(Command::Send(ROBOT, Goal::near(at(16.0, 6.0)))).unwrap();
    simulation.tick();
    assert_eq!(simulation.status(ROBOT), Some(Status::Stuck(NoWay::StartBlocked)));
    assert_eq!(pose(&simulation), wedged);

    simulation.send(Command::RemoveObstacle(wiggle_room::sim::ObstacleId(2))).unwrap();
    drive_safely(&mut simulation);
    assert_eq!(simulation.status(ROBOT), Some(Status::Arrived));
    assert_eq!(pose(&simulation).angle % 90.0, 0.0);
}

#[test]
fn a_ladder_rerouted_at_any_moment_arrives_on_a_whole_step() {
    let mut interrupted_turns = 0;
    for ticks in (0..under_way(case("turn-ladder"), 0).run() as usize).step_by(7) {
        let mut simulation = under_way(case("turn-ladder"), ticks);
        interrupted_turns += usize::from(pose(&simulation).angle % 15.0 != 0.0);
        simulation.send(Command::AddObstacle(block(at(1.0, 5.0), at(2.0, 6.0)))).unwrap();
        drive_safely(&mut simulation);
        assert_eq!(simulation.status(ROBOT), Some(Status::Arrived), "after {ticks} ticks");
        assert_eq!(pose(&simulation).angle.rem_euclid(360.0), 90.0);
    }
    assert!(interrupted_turns > 2);
}

#[test]
fn the_nearest_place_may_lie_behind_a_door_that_needs_a_turn() {
    let mut simulation = under_way(case("turn-through-door"), 0);
    simulation.send(Command::Send(ROBOT, Goal::near(at(25.0, 6.0)))).unwrap();
    drive_safely(&mut simulation);
    assert_eq!(simulation.status(ROBOT), Some(Status::Stuck(NoWay::GoalBlocked)));
    let [x, y] = pose(&simulation).position.to_units();
    assert!((x - 19.5).abs() < 0.001 && y == 6.0, "stopped at {x}, {y}");
}

#[test]
fn a_robot_that_loses_its_steps_in_mid_turn_is_left_on_one_of_them() {
    let mut simulation = plank_in_mid_turn();
    simulation.send(Command::ChangeRobot(ROBOT, robot("box:4x0.2"))).unwrap();
    assert_eq!(pose(&simulation).angle, 90.0);
    assert_eq!(simulation.status(ROBOT), Some(Status::Resting));
}
