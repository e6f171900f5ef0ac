use wiggle_room::formats::{FileError, load_level};
use wiggle_room::level::Level;
use wiggle_room::planning::{Pose, RobotShape, Shape};

use super::{Folder, assert_refused};
use crate::support::{at, points};

const LEVEL: &str = r#"(
    version: 1,
    name: "Café",
    bounds: (min: (0, 0), max: (12, 12)),
    obstacles: [
        (shape: Polygon([(0, 2), (10, 2), (10, 12), (0, 12)])),
        // A comment, which is no part of the next obstacle.
        (shape: Wall([(10.5, 11), (12, 11)])),
        (shape: Region(outer: [(1, 4), (8, 4), (8, 9), (1, 9)], holes: [[(2, 5), (4, 5), (4, 7)]])),
    ],
    robots: [
        (shape: Polygon([(-2, -0.1), (2, -0.1), (2, 0.1), (-2, 0.1)]), start: (3, 1), goal: (11, 8),
         turn_steps: 24, start_angle: 15, goal_angle: 90),
        (shape: Disc(0.5), start: (7, 1), goal: (11, 4)),
    ],
)"#;

fn load(content: impl AsRef<[u8]>) -> Result<Level, FileError> {
    Ok(load_level(Folder::new().write("room.RON", content))?.content)
}

fn load_edited(old: &str, new: &str) -> Result<Level, FileError> {
    assert!(LEVEL.contains(old), "{old}");
    load(LEVEL.replacen(old, new, 1))
}

#[test]
fn every_field_is_read() {
    let level = load(LEVEL).unwrap();
    assert_eq!((level.name.as_str(), level.bounds.max()), ("Café", at(12.0, 12.0)));
    assert_eq!(level.obstacles[1].shape(), &Shape::Wall(points(&[(10.5, 11.0), (12.0, 11.0)])));
    assert_eq!(level.obstacles[2].shape().corners().count(), 7);
    let [ladder, disc] = &level.robots[..] else { panic!("not two robots") };
    assert_eq!((ladder.robot.turn_steps(), disc.robot.turn_steps()), (Some(24), None));
    assert_eq!(
        (ladder.trip.start, ladder.trip.goal_angle),
        (Pose::new(at(3.0, 1.0), 15.0), Some(90.0))
    );
    assert_eq!((disc.robot.shape(), disc.trip.goal_angle), (&RobotShape::Disc(0.5), None));
}

#[test]
fn a_file_from_windows_is_the_same_level() {
    let text = format!("\u{feff}{}\r\n\r\n", LEVEL.replace('\n', "  \r\n"));
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let code_page: Vec<u8> = LEVEL.chars().map(|letter| letter as u8).collect();
    for saved in [text.into_bytes(), utf16, code_page] {
        assert_eq!(load(saved).unwrap(), load(LEVEL).unwrap());
    }
}

#[test]
fn each_fault_is_named_with_its_line() {
    let faults = [
        ("version: 1", "version: 3", 2, "newer"),
        ("version: 1", "lasers: 3,\nversion: 7", 3, "newer"),
        ("name:", "nmae:", 3, "nmae"),
        ("max: (12, 12)", "max: (12, 0)", 4, "bounds are empty"),
        ("max: (12, 12)", "max: (12, 5000.1)", 4, "±5,000"),
        ("(10, 2), (10, 12)", "(10, 12), (10, 2)", 6, "crosses itself near (5, 7)"),
        ("(10.5, 11)", "(NaN, 11)", 8, "finite"),
        ("(10.5, 11)", "(1e999, 11)", 8, "finite"),
        ("(10.5, 11)", "(12, 11)", 8, "obstacle 2: a wall needs two"),
        ("(4, 7)]]", "(6, 5)]]", 9, "in hole 1, the outline encloses no area"),
        ("holes:", "hole:", 9, "hole"),
        ("turn_steps: 24", "turn_steps: 0", 13, "360"),
        ("turn_steps: 24", "turn_steps: 99999999999999", 13, "360"),
        ("goal_angle: 90", "goal_angle: inf", 13, "finite"),
        ("Disc(0.5)", "Disc(0.004)", 14, "0.01 to 1,000"),
        ("Disc(0.5)", "Disc(NaN)", 14, "0.01 to 1,000"),
        ("Disc(0.5)", "Polygon([(0, 0), (1, 0), (0, 0.0001)])", 14, "too thin"),
        ("Disc(0.5)", "Ball(0.5)", 14, "Ball"),
        ("start: (7, 1), ", "", 14, "start"),
    ];
    for (old, new, line, cause) in faults {
        assert_refused(load_edited(old, new), Some(line), cause);
    }
}

#[test]
fn limits_are_named() {
    let disc = "(shape: Disc(0.5), start: (7, 1), goal: (11, 4)),";
    assert_refused(load_edited(disc, &disc.repeat(1000)), Some(14), "limit is 1,000");
    let corners: String =
        (0..257).map(|x| format!("({x}, {}),", f64::from(x * x) / 100.0)).collect();
    assert_refused(
        load_edited("Disc(0.5)", &format!("Polygon([{corners}])")),
        Some(14),
        "limit is 256",
    );
    assert!(load_edited("[\n", &"[".repeat(200_000)).is_err());
}

#[test]
fn a_cut_off_file_is_refused_wherever_it_ends() {
    assert_refused(load(""), Some(1), "empty");
    for end in (0..LEVEL.len()).filter(|&end| LEVEL.is_char_boundary(end)) {
        assert!(Level::from_ron(&LEVEL[..end]).is_err());
    }
}

#[test]
fn a_message_holds_no_control_character() {
    let error = load_level(Folder::new().write("a\x1b[2J.txt", "")).unwrap_err().to_string();
    assert!(error.contains("unknown format") && !error.contains('\x1b'), "{error}");
}
