//! What people mistype, and what they are told.

use super::commands::run;
use super::{Folder, assert_refused, faults};

const LEVEL: &str = "(
    version: 1,
    bounds: (min: (-9, -9), max: (9, 9)),
    obstacles: [(shape: Wall([(5, 5), (6, 6)])), (shape: Polygon([(-3, -3), (1, -3), (1, 1), (-3, 1)]))],
    robots: [(shape: Disc(1), start: (7, -7), goal: (-7, 7))],
)";
const YAML: &str = "image: a.pgm\nresolution: 1\norigin: [0, 0, 0]\nnegate: 0\nfree_thresh: 0.1\n";

#[test]
fn a_mistyped_word_in_a_file_gets_a_suggestion() {
    let folder = Folder::new();
    folder.write("a.pgm", "P2 1 1 255 255");
    for (name, text, status, place, meant) in [
        ("a.ron", LEVEL.replace("obstacles", "obstacels"), 2, "a.ron:4: ", "obstacles"),
        ("a.ron", LEVEL.replace("Disc", "disk"), 2, "a.ron:5: ", "Disc"),
        ("a.yaml", YAML.replace("resolution", "resolutoin"), 2, "a.yaml:2: ", "resolution"),
        ("a.yaml", YAML.replace("negate", "negated"), 0, "warning: a.yaml: ", "negate"),
        ("a.yaml", format!("{YAML}mode: ternary"), 2, "a.yaml:6: ", "trinary"),
        ("a.map", "type octile\nheigth 1".to_owned(), 2, "a.map:2: ", "height"),
        ("a.wkt", "POLIGON ((0 0, 1 0, 0 1))".to_owned(), 2, "a.wkt:1: ", "POLYGON"),
    ] {
        folder.write(name, text);
        let run = run(folder.program(&["check", name]));
        let is_told =
            run.messages.contains(place) && run.messages.contains(&format!("mean `{meant}`?"));
        assert!(run.status == status && is_told, "{}", run.messages);
    }
    folder.write("a.ron", LEVEL.replace("obstacles", "xyzzy"));
    assert!(!run(folder.program(&["check", "a.ron"])).messages.contains("mean"));
}

#[test]
fn a_mistyped_command_flag_or_method_gets_a_suggestion() {
    for (arguments, meant) in [
        (&["paln", "a.ron"][..], "'plan'"),
        (&["plan", "a.ron", "--form", "1,1"], "'--from'"),
        (&["plan", "a.ron", "--method", "safets"], "'safest'"),
    ] {
        let run = run(Folder::new().program(arguments));
        let tip = run.messages.lines().find(|line| line.contains("similar"));
        assert!(run.status == 2 && tip.is_some_and(|tip| tip.contains(meant)), "{}", run.messages);
    }
}

#[test]
fn a_blocked_end_names_what_it_overlaps_and_a_place_that_will_do() {
    let folder = Folder::new();
    folder.write("a.ron", LEVEL);
    for (flag, place, what) in [
        ("--from", "-3.5,-1", "overlaps obstacle 2"),
        ("--to", "-8.5,-2", "reaches past the bounds"),
    ] {
        let blocked = run(folder.program(&["plan", "a.ron", flag, place]));
        assert!(blocked.status == 1 && blocked.output.contains(what), "{}", blocked.output);
        let (_, instead) = blocked.output.split_once("nearest free place is (").unwrap();
        let instead = instead.split_once(')').unwrap().0;
        let x = |place: &str| place.split_once(',').unwrap().0.parse::<f64>().unwrap();
        assert!(((x(instead) - x(place)).abs() - 0.5).abs() < 0.002, "{instead}");
        assert_eq!(run(folder.program(&["plan", "a.ron", flag, instead])).status, 0);
    }
}

#[test]
fn a_point_in_the_wrong_form_is_told_its_field_and_the_right_form() {
    assert_refused(
        faults::open("named-point.ron").run(),
        Some(10),
        "in `start`, a point is two numbers",
    );
    for (old, new, line, field) in [
        ("(-7, 7)", "[-7, 7]", 5, "`goal`"),
        ("(9, 9)", "(9; 9)", 3, "`max`"),
        ("(7, -7)", "\"7, -7\"", 5, "`start`"),
        ("(5, 5)", "(x: 5, y: 5)", 4, "`shape`"),
    ] {
        assert_refused(super::drawings::load("a.ron", LEVEL.replace(old, new)), Some(line), field);
    }
}
