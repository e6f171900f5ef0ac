//! Running, asserting and recording in a test.

use std::panic::{AssertUnwindSafe, catch_unwind};

use bevy::prelude::*;
use wiggle_room::formats::load_recording;
use wiggle_room::level::Recording;
use wiggle_room::prelude::*;

use crate::log::*;
use crate::rooms::{ROBOT, case};

fn message(assertion: impl FnOnce()) -> String {
    *catch_unwind(AssertUnwindSafe(assertion)).unwrap_err().downcast().unwrap()
}

#[test]
fn startup_systems_run_and_waiting_has_a_timeout() {
    let spawn = |mut commands: Commands| _ = commands.spawn((cart(0.0, 0.0), Target::at((8, 0))));
    let mut simulation =
        Simulation::with_plugins(move |app: &mut App| _ = app.add_systems(Startup, spawn));
    let has_arrived = |it: &Simulation| it.status(ROBOT) == Some(Status::Arrived);
    assert_eq!(
        simulation.run_until(1.5, has_arrived).unwrap_err().to_string(),
        "the condition did not hold within 1.5 s"
    );
    simulation.run_for(0.5);
    assert_eq!((simulation.seconds(), simulation.run_until(2.0, has_arrived)), (2.0, Ok(4.0)));
    assert_eq!(message(|| simulation.run_for(f64::INFINITY)), "a run of inf s would not end");
}

#[test]
fn messages_are_in_seconds_and_in_the_apps_lengths() {
    let mut simulation = Simulation::with_plugins(SimPlugin::waiting().with_length_unit(10.0));
    let robot = simulation.spawn((
        Name::new("Cart"),
        Robot::disc(5.0).unwrap(),
        Speed(20.0),
        Target::at((80, 0)),
    ));
    let state = "but at 1.5 s it is at (30, 0), and needs 2.5 s more to get to (80, 0).";
    assert_eq!(
        message(|| _ = simulation.assert_arrives(robot, 1.5)),
        format!("Robot 0 (\"Cart\") should arrive by 1.5 s, {state}")
    );
    assert!(
        message(|| simulation.assert_at(robot, (31, 0), 0.5))
            .ends_with(&format!("within 0.5 of (31, 0), {state}"))
    );
    assert!(
        message(|| simulation.assert_stuck(robot)).ends_with(&format!("should be stuck, {state}"))
    );
    assert_eq!(message(|| simulation.assert_stuck(RobotId(4))), "There is no robot 4.");

    simulation.assert_no_contact();
    simulation.spawn(slab(9.0, 9.0, 30.0, 0.0));
    simulation.assert_stuck(robot);
    assert!(
        message(|| simulation.assert_no_contact())
            .ends_with("at 1.5 s robot 0 overlaps obstacle 0, at (30, 0).")
    );
}

#[test]
fn a_failed_assertion_leaves_a_picture_and_a_recording() {
    let (folder, mut simulation) = (tempfile::tempdir().unwrap(), watched());
    simulation.record_failure_to(folder.path().join("runs/late"));
    let robot = simulation.spawn((cart(0.0, 0.0), Target::at((8, 0))));
    assert!(message(|| _ = simulation.assert_arrives(robot, 1.0)).contains("late.svg"));
    assert!(
        std::fs::read_to_string(folder.path().join("runs/late.svg"))
            .unwrap()
            .contains("should arrive by 1 s")
    );
    let recording = load_recording(folder.path().join("runs/late.recording.ron")).unwrap();
    assert_eq!((recording.seconds(), recording.pose(0, 1.0)), (1.0, simulation.pose(ROBOT)));
}

#[test]
fn a_recording_has_every_pose_in_few_keyframes() {
    let mut simulation = Simulation::new(case("turn-through-door")).unwrap();
    simulation.record();
    let (start, mut poses) = (simulation.pose(ROBOT).unwrap(), Vec::new());
    for tick in 0..600 {
        if tick == 100 {
            simulation.send(SimCommand::Place(ROBOT, start)).unwrap();
        }
        poses.push((simulation.seconds(), simulation.pose(ROBOT).unwrap()));
        simulation.tick();
    }
    let recording = simulation.recording("A \"run\"").unwrap();
    for (second, pose) in poses {
        let kept = recording.pose(0, second).unwrap();
        let error = Vec2::from(kept.position).distance(pose.position.into());
        assert!(
            error < 1e-4 && (kept.angle - pose.angle).abs() < 1e-4,
            "{kept} for {pose} at {second}"
        );
    }
    assert!(recording.to_ron().len() < 3000, "{}", recording.to_ron());
    assert_eq!(Recording::from_ron(&recording.to_ron()), Ok(recording));
}
