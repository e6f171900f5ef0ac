//! `wiggle-room simulate`, through the real binary.

use std::process::Command;

use serde_json::{Value, json};

use crate::rooms::{case, case_path};

fn simulate(name: &str, flags: &[&str]) -> (Option<i32>, Value) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wiggle-room"));
    let output = command.args(["simulate", "--json"]).arg(case_path(name)).args(flags).output();
    let output = output.unwrap();
    (output.status.code(), serde_json::from_slice(&output.stdout).unwrap_or_default())
}

#[test]
fn every_case_ends_at_its_goal_or_stays_at_its_start() {
    let expected = include_str!("../cases/expected.csv");
    for row in expected.lines().skip(1).map(|line| line.split(',').collect::<Vec<_>>()) {
        let (name, arrives) = (row[0], row[1] == "found");
        let trip = case(name).robots[0].trip;
        let [x, y] = if arrives { trip.goal } else { trip.start.position }.to_units();
        let (code, report) = simulate(name, &[]);
        assert_eq!(
            (code, &report["arrived"]),
            (Some((!arrives).into()), &json!(arrives)),
            "{name}"
        );
        assert_eq!([&report["pose"][0], &report["pose"][1]], [x, y], "{name}");
        assert_eq!(report["ticks"] != 0, arrives && trip.goal != trip.start.position, "{name}");
    }
}

#[test]
fn flags_override_the_file() {
    let flags = ["--robot", "box:2x1", "--turn-steps", "8", "--from", "3,3", "--to", "5,4,45"];
    let (code, report) = simulate("empty-room", &flags);
    assert_eq!((code, &report["pose"]), (Some(0), &json!([5.0, 4.0, 45.0])));
}

#[test]
fn a_missing_file_is_bad_input() {
    assert_eq!(simulate("no-such-case", &[]), (Some(2), Value::Null));
}

#[test]
fn a_robot_that_starts_deep_in_a_wavy_obstacle_stays_there() {
    let (code, report) = simulate("../faults/planner/path-inside-obstacle", &[]);
    assert_eq!((code, &report["arrived"], &report["ticks"]), (Some(1), &json!(false), &json!(0)));
}
