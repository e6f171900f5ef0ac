//! A room whose configuration space is past the limit gives error values, and no abort.

use std::process::Command as Program;

use wiggle_room::geometry::Rect;
use wiggle_room::level::{Level, Mission};
use wiggle_room::planning::{Method, NoWay, Obstacle, Roadmap, Shape, Trip};
use wiggle_room::sim::{Command, Derived, Goal, Simulation, Status, WantsRoadmap};

use crate::rooms::*;

/// The disc has over 2,000 sides, and so has each speck once it is grown.
fn specks() -> Level {
    let speck = |nth: i32| {
        let (x, y) = (f64::from(nth % 110) * 80.0 - 4400.0, f64::from(nth / 110) * 30.0 - 4800.0);
        Obstacle::new(Shape::Polygon(vec![at(x, y), at(x + 0.1, y), at(x, y + 0.1)])).unwrap()
    };
    let mut level = Level::new("", Rect::new(at(-5000.0, -5000.0), at(5000.0, 5000.0)));
    level.obstacles = (0..12_000).map(speck).collect();
    let trip = Trip::new(at(-100.0, 3800.0), at(100.0, 3800.0));
    level.robots = vec![Mission::new(robot("disc:500"), trip)];
    level
}

#[test]
fn the_world_says_so_and_still_makes_a_short_trip() {
    let mut simulation = Simulation::new(specks()).unwrap();
    assert_eq!(space(&simulation).error(), Some(NoWay::TooLarge));
    assert!(space(&simulation).latest().is_none());
    simulation.run();
    assert_eq!(simulation.status(ROBOT), Some(Status::Arrived));

    simulation.send(Command::UseMethod(Method::Contour)).unwrap();
    simulation.send(Command::Send(ROBOT, Goal::near(at(0.0, 3000.0)))).unwrap();
    assert_eq!(simulation.status(ROBOT), Some(Status::Stuck(NoWay::TooLarge)));

    simulation.app_mut().world_mut().spawn(WantsRoadmap);
    simulation.send(Command::SetRoom(specks().bounds, Vec::new())).unwrap();
    assert_eq!(space(&simulation).error(), None);
    assert!(simulation.resource::<Derived<Roadmap>>().current().is_some());
    assert_eq!(simulation.status(ROBOT), Some(Status::Driving));
}

#[test]
fn plan_and_simulate_exit_with_2_and_name_the_limit() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("specks.ron");
    std::fs::write(&path, specks().to_ron()).unwrap();
    for command in ["plan", "simulate"] {
        let mut program = Program::new(env!("CARGO_BIN_EXE_wiggle-room"));
        let output =
            program.arg(command).arg(&path).args(["--method", "contour"]).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2), "{command}: {message}");
        assert!(message.contains("the limit of 24 million") && output.stdout.is_empty());
    }
}
