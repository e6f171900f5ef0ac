//! `wiggle-room test`, through the real binary.

use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;
use usvg::roxmltree::Document;
use wiggle_room::formats::load_recording;

const SHIPPED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/scenarios");

/// The exit status, the lines of output and the messages.
fn test(folder: &Path, arguments: &[&str]) -> (i32, Vec<Value>, String) {
    let mut program = Command::new(env!("CARGO_BIN_EXE_wiggle-room"));
    let output =
        program.current_dir(folder).args(["test", "--json"]).args(arguments).output().unwrap();
    let lines = String::from_utf8(output.stdout).unwrap();
    let lines = lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    (output.status.code().unwrap(), lines, String::from_utf8(output.stderr).unwrap())
}

/// With the depot, and a scenario whose events are in line 2 and whose expectations are in line 3.
fn folder_with(name: &str, events: &str, expect: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    std::fs::copy(Path::new(SHIPPED).join("levels/depot.ron"), folder.path().join("depot.ron"))
        .unwrap();
    let text = format!(
        "(version: 1, level: \"depot.ron\", seconds: 12,\nevents: [{events}],\nexpect: [{expect}])"
    );
    std::fs::write(folder.path().join(name), text).unwrap();
    folder
}

#[test]
fn the_shipped_scenarios_pass() {
    let (status, lines, messages) = test(SHIPPED.as_ref(), &["."]);
    assert_eq!((status, lines.len(), &messages[..]), (0, 10, ""), "{lines:?}");
    assert!(lines.iter().all(|line| line["ok"] == true && line["failures"] == json!([])));
}

#[test]
fn each_expectation_that_breaks_says_when_and_where() {
    let events =
        "(at: 1, action: RemoveObstacle(2)), (at: 6, action: Place(robot: 1, position: (9.5, 2)))";
    let broken = [
        (
            "NeverStuck(robot: 0)",
            "at 0 s robot 0 is at (2, 6), and has no way to (18, 6): there is no path",
        ),
        (
            "Stuck(robot: 1, at: 1)",
            "at 1 s robot 1 is at (3, 10), and needs 3 s more to get to (6, 10).",
        ),
        ("Arrives(robot: 1, by: 2)", "at 2 s robot 1 is at (4, 10), and needs 2 s more"),
        (
            "Avoids(robot: 1, area: (min: (5, 9), max: (6, 11)))",
            "at 2.609 s robot 1 reaches into it, at (4.609, 10).",
        ),
        (
            "IsAt(robot: 1, at: 3, position: (5, 9), within: 0.5)",
            "at 3 s robot 1 is at (5, 10), which is 1 away.",
        ),
        ("DrivesAtMost(robot: 1, length: 3.5)", "at 3.516 s robot 1 has driven 3.516"),
        (
            "Visits(robot: 1, position: (4, 8), by: 4, within: 1)",
            "at 4 s robot 1 has come no nearer than 2,",
        ),
        ("KeepsGap(robot: 0, gap: 0.2)", "with a gap of 0.1"),
        ("Contact(robot: 1, by: 5)", "at 5 s robot 1 has overlapped nothing"),
        ("NoContact", "at 6 s robot 1 overlaps obstacle 0, at (9.5, 2)."),
        (
            "AllArrive(by: 12)",
            "at 12 s robot 1 is at (9.5, 2), and has no way to (6, 10): the robot does not fit at the start, because of obstacle 0.",
        ),
    ];
    let folder = folder_with("a.test.ron", events, &broken.map(|it| it.0).join(",\n"));
    let (status, lines, _) = test(folder.path(), &["a.test.ron"]);
    assert_eq!(
        (status, &lines[0]["file"], &lines[0]["ok"]),
        (1, &json!("a.test.ron"), &json!(false))
    );
    let failures: Vec<String> = serde_json::from_value(lines[0]["failures"].clone()).unwrap();
    assert_eq!(failures.len(), broken.len(), "{failures:#?}");
    for (line, (failure, (expectation, what))) in (3..).zip(failures.iter().zip(broken)) {
        assert!(
            failure.starts_with(&format!("{expectation} in line {line} fails: "))
                && failure.contains(what),
            "{failure}"
        );
    }
}

#[test]
fn a_gap_is_kept_to_other_robots_and_to_the_bounds() {
    let folder = folder_with(
        "a.test.ron",
        "(at: 0, action: Send(robot: 1, to: (2, 7.4)))",
        "KeepsGap(robot: 0, gap: 0.5), KeepsGap(robot: 0, gap: 0.6), KeepsGap(robot: 0, gap: 1.6)",
    );
    let failures = &test(folder.path(), &["."]).1[0]["failures"];
    let ends =
        [0, 1].map(|index| failures[index].as_str().unwrap().rsplit("with ").next().unwrap());
    assert_eq!(
        (ends, &failures[2]),
        (["a gap of 1.5 to the bounds.", "a gap of 0.584 to robot 1."], &Value::Null)
    );
}

#[test]
fn a_bad_scenario_gets_status_2_with_its_file_line_and_cause() {
    let event = |action: &str| (format!("(at: 1, action: {action})"), "", 2);
    let expecting = |expectation| (String::new(), expectation, 3);
    for ((events, expect, line), cause) in [
        (
            event("RemoveObstacle(4)"),
            "there is no obstacle 4: they count from 0, and the last is 3",
        ),
        (event("RemoveRobot(1)), (at: 2, action: Stop(1)"), "robot 1 has been removed by then"),
        (event("Sned(robot: 0, to: (1, 1))"), "`Send`"),
        (event("Send(robot: 0, to: (1, 6000))"), "within ±5,000"),
        (event("Send(robot: 0, to: (1, NaN))"), "not finite"),
        (event("Turn(robot: 0, steps: 1)"), "this robot only slides"),
        (event("MoveObstacle(obstacle: 0, by: (4999, 0))"), "beyond the limit of ±5,000"),
        (event("AddObstacle(Wall([(1, 1)]))"), "a wall needs two different points"),
        (event("AddRobot(shape: Disc(1), start: (1, 1), speed: 0)"), "0.001 to 100,000"),
        (event("Patrol(robot: 0, through: [])"), "a patrol needs a waypoint"),
        (("(at: 13, action: Pause)".to_owned(), "", 2), "second 13 is not in the run"),
        (expecting("Arrives(robot: 2, by: 1)"), "there is no robot 2"),
        (expecting("Arrives(robot: 0, by: -1)"), "second -1 is not in the run"),
        (expecting("Arrives(robot: 0, at: 1)"), "`by`"),
        (expecting("KeepsGap(robot: 0, gap: inf)"), "gap is inf"),
    ] {
        let (status, lines, messages) =
            test(folder_with("a.test.ron", &events, expect).path(), &["a.test.ron"]);
        assert!(
            messages.starts_with(&format!("error: a.test.ron:{line}: "))
                && messages.contains(cause),
            "{messages}"
        );
        assert_eq!((status, &lines[0]["ok"]), (2, &json!(false)));
    }
    let folder = folder_with("a.test.ron", "", "");
    let good = std::fs::read_to_string(folder.path().join("a.test.ron")).unwrap();
    for (old, new, cause) in [
        ("version: 1", "version: 2, colour: 3", "the scenario has version 2, which is newer"),
        ("seconds: 12", "seconds: 1e12", "the limit of 3,600"),
        ("depot.ron", "nowhere.ron", "its level cannot be read: nowhere.ron"),
    ] {
        std::fs::write(folder.path().join("a.test.ron"), good.replace(old, new)).unwrap();
        let (status, _, messages) = test(folder.path(), &["a.test.ron"]);
        assert!(
            status == 2
                && messages.starts_with("error: a.test.ron:1: ")
                && messages.contains(cause),
            "{messages}"
        );
    }
    assert_eq!(test(tempfile::tempdir().unwrap().path(), &["."]).0, 2);
}

#[test]
fn names_stay_text_in_the_junit_file_and_the_picture() {
    let name = if cfg!(windows) { "a & 'b'" } else { "<a> & \"b\" ]]>" };
    let folder = folder_with(
        &format!("{name}.test.ron"),
        "(at: 1, action: RemoveObstacle(2))",
        "Arrives(robot: 0, by: 2)",
    );
    std::fs::write(
        folder.path().join("bad.test.ron"),
        "(version: 1, level: \"<b>\\u{1b}\", seconds: 1)",
    )
    .unwrap();
    std::fs::write(
        folder.path().join("good.test.ron"),
        "(version: 1, level: \"depot.ron\", seconds: 1)",
    )
    .unwrap();
    let read = |file: &str| std::fs::read_to_string(folder.path().join(file)).unwrap();
    let run = || {
        assert_eq!(test(folder.path(), &[".", "--junit", "out.xml", "--record", "runs"]).0, 2);
        ["out.xml", &format!("runs/{name}.svg")].map(read)
    };
    let [junit, picture] = run();
    assert_eq!([&junit, &picture], run().each_ref());

    let junit = Document::parse(&junit).unwrap();
    let counts =
        ["tests", "failures", "errors"].map(|it| junit.root_element().attribute(it).unwrap());
    let failure = junit.descendants().find(|it| it.has_tag_name("failure")).unwrap();
    assert_eq!(
        (counts, failure.parent().unwrap().attribute("name")),
        (["3", "1", "1"], Some(name))
    );
    assert!(failure.text().unwrap().starts_with("Arrives(robot: 0, by: 2) in line 3 fails"));

    let picture = Document::parse(&picture).unwrap();
    let texts = Vec::from_iter(
        picture.descendants().filter(|it| it.has_tag_name("text")).filter_map(|it| it.text()),
    );
    assert!(
        texts.contains(&name) && texts.iter().any(|it| it.starts_with("Arrives(")),
        "{texts:?}"
    );
    let animations = Vec::from_iter(
        picture.descendants().filter_map(|it| it.attribute("keyTimes").zip(it.attribute("values"))),
    );
    for (times, values) in &animations {
        let times = Vec::from_iter(times.split(';').map(|it| it.parse::<f64>().unwrap()));
        assert!(
            times.is_sorted()
                && times[0] == 0.0
                && times[times.len() - 1] <= 1.0
                && times.len() == values.split(';').count()
        );
    }
    assert!(
        animations
            .iter()
            .any(|(_, values)| values.starts_with("2 6;") && values.ends_with(";18 6"))
    );
    assert_eq!(
        load_recording(folder.path().join(format!("runs/{name}.recording.ron"))).unwrap().seconds(),
        12.0
    );
}

#[test]
fn a_recording_does_not_replace_a_drawing() {
    let folder = folder_with("floor.test.ron", "", "");
    std::fs::write(folder.path().join("floor.svg"), "<svg/>").unwrap();
    assert_eq!(test(folder.path(), &[".", "--record", "."]).0, 2);
    assert_eq!(std::fs::read_to_string(folder.path().join("floor.svg")).unwrap(), "<svg/>");
}
