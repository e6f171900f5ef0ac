//! When the roadmap is built, and when it is not.

use wiggle_room::planning::{Method, Roadmap};
use wiggle_room::sim::{Command, Derived, Simulation, Status, WantsRoadmap};

use crate::rooms::*;

fn roadmap(simulation: &Simulation) -> &Derived<Roadmap> {
    simulation.resource()
}

fn with_roadmap() -> Simulation {
    let mut simulation = under_way(hall(), 0);
    simulation.app_mut().world_mut().spawn(WantsRoadmap);
    simulation.tick();
    simulation
}

/// The radius of the free circle to the left of the crate, to a hundredth.
fn clearance(simulation: &Simulation) -> f64 {
    let circle = roadmap(simulation).current().unwrap().circle_at(at(7.0, 6.0)).unwrap();
    (circle.radius() * 100.0).round() / 100.0
}

fn push_crate(simulation: &mut Simulation) {
    simulation.send(Command::MoveObstacle(CRATE, at(1.0, 0.0) - at(0.0, 0.0))).unwrap();
}

#[test]
fn the_roadmap_follows_an_obstacle() {
    let mut simulation = with_roadmap();
    assert_eq!(clearance(&simulation), 2.0);
    push_crate(&mut simulation);
    assert_eq!(clearance(&simulation), 3.0);
    simulation.send(Command::RemoveObstacle(CRATE)).unwrap();
    assert_eq!(clearance(&simulation), 6.0);
    simulation.run();
    assert_eq!(roadmap(&simulation).builds(), 3);
}

#[test]
fn no_roadmap_is_built_while_nothing_wants_it() {
    let mut simulation = under_way(hall(), 5);
    push_crate(&mut simulation);
    assert_eq!(roadmap(&simulation).builds(), 0);

    let wish = simulation.app_mut().world_mut().spawn(WantsRoadmap).id();
    simulation.tick();
    assert_eq!((roadmap(&simulation).builds(), clearance(&simulation)), (1, 3.0));

    simulation.app_mut().world_mut().despawn(wish);
    push_crate(&mut simulation);
    assert_eq!(roadmap(&simulation).builds(), 1);
    assert!(roadmap(&simulation).latest().is_none());
}

#[test]
fn a_disc_changes_its_radius_without_a_rebuild() {
    let mut simulation = with_roadmap();
    simulation.send(Command::UseMethod(Method::Safest)).unwrap();
    for (disc, gets_through) in [("disc:1", true), ("disc:1.9", true), ("disc:2.01", false)] {
        simulation.send(Command::ChangeRobot(ROBOT, robot(disc))).unwrap();
        assert_eq!(simulation.status(ROBOT) == Some(Status::Driving), gets_through, "{disc}");
    }
    assert_eq!((roadmap(&simulation).builds(), clearance(&simulation)), (1, 2.0));
}

#[test]
fn a_polygon_has_the_roadmap_of_its_grown_walls() {
    let mut simulation = with_roadmap();
    simulation.send(Command::ChangeRobot(ROBOT, robot("box:1x1"))).unwrap();
    assert_eq!(clearance(&simulation), 1.5);
    simulation.send(Command::ChangeRobot(ROBOT, robot("box:2x1"))).unwrap();
    assert_eq!(clearance(&simulation), 1.0);
}

#[test]
fn the_safest_route_keeps_to_the_middle_of_the_wider_way() {
    let mut simulation = under_way(hall(), 0);
    simulation.send(Command::UseMethod(Method::Safest)).unwrap();
    assert!((checker(&simulation).clearance(&motion(&simulation)) - 1.5).abs() < 0.002);
    drive_safely(&mut simulation);

    // A robot that is there already stays there when the world changes.
    push_crate(&mut simulation);
    assert_eq!(simulation.status(ROBOT), Some(Status::Arrived));
}
