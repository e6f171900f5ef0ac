//! `wiggle-room lab`, as a script calls it.

use std::process::Command;

use wiggle_room::lessons::{Input, Lesson, catalogue};

use super::Folder;
use super::commands::{Run, run};

fn lab(arguments: &[&str]) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wiggle-room"));
    command.arg("lab").args(arguments);
    run(command)
}

/// Lines are parted by `;`, and a query follows a `?`.
fn answer(name: &str, input: &str) -> Result<String, String> {
    let (lines, query) =
        input.split_once('?').map_or((input, None), |(lines, query)| (lines, Some(query)));
    let input = Input::from_wkt(&lines.replace(';', "\n"));
    let input = query.into_iter().fold(input, |input, query| input?.with_query(query));
    let lines = input.and_then(|input| Lesson::named(name).unwrap().answer(&input));
    lines.map(|lines| lines.join("; ")).map_err(|fault| fault.to_string())
}

const SQUARE: &str = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";
const SHIFTED: &str = "POLYGON ((2 0, 6 0, 6 4, 2 4, 2 0))";

#[test]
fn each_kind_of_result_is_printed_as_wkt() {
    let both = &format!("{SQUARE};{SHIFTED}");
    for (name, input, expected) in [
        ("hull-divide", "", "POLYGON EMPTY"),
        ("hull-incremental", "point(1 2);POINT (1 2)", "POINT (1 2)"),
        (
            "hull-gift-wrapping",
            "MULTIPOINT ((0 0), (1 1), (-0.5 -0.5))",
            "LINESTRING (-0.5 -0.5, 1 1)",
        ),
        (
            "halfplanes-duality",
            "LINESTRING (0 0, 1 0);LINESTRING (1 0, 0 0)",
            "LINESTRING (-100 0, 101 0)",
        ),
        ("halfplanes-divide", "LINESTRING (0 1, 1 1);LINESTRING (1 0, 0 0)", "POLYGON EMPTY"),
        ("convex-intersection", both, "POLYGON ((2 0, 4 0, 4 4, 2 4, 2 0))"),
        ("convex-intersection", &format!("{SQUARE};POLYGON ((4 4, 5 4, 5 5, 4 4))"), "POINT (4 4)"),
        (
            "convex-hierarchy",
            &format!("{SQUARE}?LINESTRING (0 1, 3 2)"),
            "LINESTRING (0 1, 4 2.333333333)",
        ),
        ("convex-hierarchy", &format!("{SQUARE}?LINESTRING (0 5, 3 5)"), "LINESTRING EMPTY"),
        ("convex-hierarchy", &format!("{SQUARE}?POINT (4 1)"), "1"),
        ("convex-overlap", &format!("{SQUARE};POINT (5 5)"), "0"),
        (
            "segment-intersections",
            "LINESTRING (0 0, 3 0);LINESTRING (1 0, 4 0)",
            "POINT (1 0); POINT (3 0)",
        ),
        (
            "red-blue-intersections",
            "MULTILINESTRING ((0 0, 2 2), (2 2, 4 0));LINESTRING (1 0, 1 3)",
            "POINT (1 1)",
        ),
        ("orthogonal-intersections", "LINESTRING (0 1, 2 1);LINESTRING (2 0, 2 5)", "POINT (2 1)"),
        (
            "arc-intersections",
            "CIRCULARSTRING (-5 0, 0 5, 5 0);LINESTRING (3 -9, 3 9)",
            "POINT (3 4)",
        ),
        ("subdivision", "LINESTRING (0 0, 4 0, 0 4, 0 -1)", "POLYGON ((0 0, 4 0, 0 4, 0 0))"),
        ("polygon-union", both, "POLYGON ((0 0, 6 0, 6 4, 0 4, 0 0))"),
        ("polygon-intersection", SQUARE, ""),
        ("polygon-difference", both, "POLYGON ((0 0, 2 0, 2 4, 0 4, 0 0))"),
        ("contour-union", &format!("{both};{SQUARE}"), "POLYGON ((0 0, 6 0, 6 4, 0 4, 0 0))"),
        ("triangulation", "POLYGON ((0 0, 0 1, 1 0, 0 0))", "POLYGON ((0 1, 0 0, 1 0, 0 1))"),
        ("inside-test", "POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 4 1, 1 4, 1 1))?POINT (2 2)", "0"),
    ] {
        assert_eq!(answer(name, input).as_deref(), Ok(expected), "{name}");
    }
}

#[test]
fn a_corner_grown_by_a_square_is_that_square_round_it() {
    let grown = answer("minkowski-sum", "POINT (2 3);POLYGON ((-1 -1, 1 -1, 1 1, -1 1, -1 -1))");
    assert_eq!(grown.as_deref(), Ok("POLYGON ((1 2, 3 2, 3 4, 1 4, 1 2))"));
    let hook = "POLYGON ((0 0, 2 0, 2 1, 1 1, 1 2, 0 2, 0 0))";
    let sums = ["POINT (1 0)", "LINESTRING (0 0, 1 0)"]
        .map(|flat| answer("minkowski-sum", &format!("{hook};{flat}")).unwrap());
    assert_eq!(
        sums,
        [
            "POLYGON ((1 0, 3 0, 3 1, 2 1, 2 2, 1 2, 1 0))",
            "POLYGON ((0 0, 3 0, 3 1, 2 1, 2 2, 0 2, 0 0))"
        ]
    );
}

#[test]
fn input_of_the_wrong_kind_is_refused_with_its_line_and_cause() {
    let deep =
        format!("{}POINT (0 0){}", "GEOMETRYCOLLECTION (".repeat(200_000), ")".repeat(200_000));
    for (name, input, expected) in [
        ("hull-graham", "POINT (0 0);;PONT (1 1)", "line 3: this is not a WKT geometry"),
        ("hull-graham", "POINT (0 0) POINT (1 1)", "line 1: something follows"),
        ("hull-graham", "POINT (0 5001)", "line 1: 5001.0 is out of range"),
        ("hull-graham", "POINT (0 ", "line 1: the brackets do not match"),
        ("hull-graham", &deep, "line 1: brackets are nested deeper"),
        (
            "halfplanes-divide",
            "LINESTRING (0 0, 1 0);LINESTRING (1 1, 1 1)",
            "line 2: expected a LINESTRING",
        ),
        (
            "convex-overlap",
            "POLYGON ((0 0, 4 0, 1 1, 0 4, 0 0))",
            "line 1: expected one convex polygon",
        ),
        ("convex-overlap", "POINT (0 0);POINT (0 0);POINT (0 0)", "line 3: this lesson takes two"),
        ("convex-hierarchy", SQUARE, "this lesson needs a query"),
        (
            "orthogonal-intersections",
            "LINESTRING (0 0, 0 1, 1 1);LINESTRING (0 0, 1 1)",
            "line 2: a segment is neither",
        ),
        ("arc-intersections", "CIRCULARSTRING (0 0, 1 1)", "line 1: a CIRCULARSTRING has 3, 5, 7"),
        ("subdivision", "CIRCULARSTRING (0 0, 1 1, 2 0)", "line 1: only `arc-intersections`"),
        ("triangulation", "LINESTRING (0 0, 1 1)", "line 1: expected a POLYGON"),
    ] {
        let refusal = answer(name, input).unwrap_err();
        assert!(refusal.starts_with(expected), "{name}: {refusal}");
    }
}

#[test]
fn the_command_lists_prints_and_names_the_file_at_fault() {
    let list = lab(&["--list"]).output;
    assert!(
        list.lines()
            .map(|line| line.split(' ').next().unwrap())
            .eq(catalogue().iter().map(Lesson::name))
    );
    for lesson in catalogue() {
        let run = lab(&[lesson.name(), "--print"]);
        assert!(run.status == 0 && !run.output.is_empty(), "{lesson:?}: {}", run.messages);
    }

    let folder = Folder::new();
    let file = folder.write("square.WKT", format!("\u{feff}\r\n{SQUARE} \r\n"));
    let file = file.to_str().unwrap();
    assert_eq!(lab(&["inside-test", file, "--query", "POINT (-1 0)", "--print"]).output, "0\n");
    let refused = lab(&["halfplanes-duality", file, "--print"]);
    assert!(
        refused.status == 2 && refused.messages.contains("square.WKT:2: expected"),
        "{}",
        refused.messages
    );
    let mistyped = lab(&["hull-grahm", file, "--print"]);
    assert!(
        mistyped.status == 2 && mistyped.messages.contains("similar value exists: 'hull-graham'")
    );
}
