//! Timetables in level files, and the commands that plan fleets.

use serde_json::{Value, json};
use wiggle_room::level::Level;

use super::Folder;
use super::commands::{Run, run};

const DOOR: &str = include_str!("../../fuzz/samples/level/door.ron");

fn fleet(level: &str, flags: &str) -> (Run, Vec<Value>) {
    let folder = Folder::new();
    folder.write("level.ron", level);
    folder.write("trips.csv", "x0,y0,x1,y1\n1,1,4,5\n3,1,30,1\n1.2,1,6,6\n");
    let words = ["fleet", "level.ron", "--json"].into_iter().chain(flags.split_whitespace());
    let run = run(folder.program(&Vec::from_iter(words)));
    let objects = run.output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    (run, objects)
}

#[test]
fn timetables_and_collisions_are_written_and_read_again() {
    let level = Level::from_ron(DOOR).unwrap();
    assert!(level.robots_collide);
    let periods = level.obstacles.iter().map(|it| it.timetable().map(|it| it.period()));
    assert_eq!(Vec::from_iter(periods), [None, Some(Some(7.0)), Some(None)]);
    assert_eq!(Level::from_ron(&level.to_ron()), Ok(level));
}

#[test]
fn a_bad_timetable_is_refused_with_its_line() {
    for (good, bad, line, cause) in [
        ("at: 6,", "at: 2.5,", 13, "obstacle 2: the timetable runs backwards at move 3"),
        ("at: 7, by: (0, 0)", "at: 7, by: (0, 1)", 14, "repeats with a jump"),
        ("at: 60", "at: -1", 18, "out of range"),
        ("moves: [(at: 60, by: (0, 0.5))]", "repeats: true", 18, "needs a move"),
        ("version: 2", "version: 1", 2, "write `version: 2`"),
    ] {
        let (run, _) = fleet(&DOOR.replace(good, bad), "");
        let is_named = run.messages.contains(&format!("level.ron:{line}: "));
        assert!(run.status == 2 && is_named && run.messages.contains(cause), "{}", run.messages);
    }
}

#[test]
fn each_robot_of_a_level_gets_a_line_with_its_timed_path() {
    let (run, robots) = fleet(DOOR, "");
    assert_eq!((run.status, run.messages.as_str(), robots.len()), (0, "", 2));
    assert_eq!((&robots[0]["status"], &robots[0]["arrival"]), (&json!("found"), &json!(8)));
    assert_eq!(robots[1]["path"], json!([[0, 18.0, 1.0, 0.0], [5, 14.0, 4.0, 0.0]]));
    // At half the speed it reaches the door while that is shut.
    let arrival = fleet(DOOR, "--speed 1").1[0]["arrival"].as_f64().unwrap();
    assert!((17.0..19.5).contains(&arrival), "{arrival}");
}

#[test]
fn queries_give_a_robot_a_row_and_overlapping_ones_are_named() {
    let (run, robots) = fleet(DOOR, "--robot disc:0.4 --queries trips.csv --count 2 --speed 5");
    assert_eq!((run.status, &robots[0]["arrival"]), (1, &json!(1)));
    assert_eq!(robots[1..], [json!({"status": "goal_blocked"})]);
    for (flags, cause) in [
        ("--queries trips.csv", "trips.csv: robots 1 and 3 overlap at their starts"),
        ("--speed 0", "0.001 to 100,000"),
        ("--count 1001", "the limit of 1,000"),
    ] {
        let (run, _) = fleet(DOOR, flags);
        assert!(run.status == 2 && run.messages.contains(cause), "{}", run.messages);
    }
}

#[test]
fn a_robot_that_stays_in_a_doors_way_gets_a_warning() {
    let stuck =
        DOOR.replace("start: (18, 1), goal: (14, 4)", "start: (10.2, 10), goal: (9.5, 6.5)");
    let (run, robots) = fleet(&stuck, "");
    assert_eq!((run.status, &robots[1]), (1, &json!({"status": "not_found"})));
    assert!(
        run.messages.contains("robot 2 stays at its start, where moving obstacle 2 will hit it")
    );
}

#[test]
fn a_run_is_drawn_as_an_animation_whose_name_is_text() {
    let folder = Folder::new();
    folder.write("level.ron", DOOR);
    assert_eq!(run(folder.program(&["render", "level.ron", "--fleet", "-o", "run.svg"])).status, 0);
    let picture = std::fs::read_to_string(folder.0.path().join("run.svg")).unwrap();
    assert!(picture.contains(">A door &amp; two robots</text>"));
    // Two robots, two obstacles and the cursor of the timeline.
    assert_eq!(picture.matches(r#"type="translate""#).count(), 5);
}
