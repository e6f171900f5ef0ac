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
fn diagrams_trees_and_solids_are_printed_as_wkt() {
    let halves = &format!("{SQUARE};POLYGON ((4 0, 8 0, 8 4, 4 4, 4 0))");
    let row = "MULTIPOINT (4 0, 0 0, 2 0)";
    for (name, input, expected) in [
        (
            "voronoi-fortune",
            "POINT (2 0);POINT (0 0)",
            "POLYGON ((1 -100, 102 -100, 102 100, 1 100, 1 -100)); POLYGON ((-100 -100, 1 -100, 1 100, -100 100, -100 -100))",
        ),
        ("voronoi-fortune", &format!("{row}?POINT (2.9 7)"), "POINT (2 0)"),
        ("voronoi-farthest", "", ""),
        ("delaunay-incremental", row, ""),
        ("delaunay-lifting", "MULTIPOINT (0 0, 0 1, 1 0)", "POLYGON ((0 0, 1 0, 0 1, 0 0))"),
        ("closest-pair", "MULTIPOINT (1 1, 5 5, 1 1)", "LINESTRING (1 1, 1 1)"),
        ("diameter", row, "LINESTRING (0 0, 4 0)"),
        ("diameter", "POINT (1 1)", "LINESTRING EMPTY"),
        ("locate-slabs", &format!("{halves}?POINT (4 2)"), SQUARE),
        ("locate-trapezoids", &format!("{halves}?POINT (0 4)"), SQUARE),
        ("locate-kirkpatrick", &format!("{halves}?POINT (4 5)"), "POLYGON EMPTY"),
        (
            "kd-tree",
            &format!("{row}?POLYGON ((2 0, 4 0, 4 1, 2 1, 2 0))"),
            "POINT (4 0); POINT (2 0)",
        ),
        ("quadtree", &format!("{row}?POINT (-3 3)"), "POINT (0 0)"),
        ("range-tree", &format!("{row}?LINESTRING (0 0, 3 3)"), "POINT (0 0); POINT (2 0)"),
        ("priority-search-tree", &format!("{row}?LINESTRING (3 -2, 9 -1)"), "POINT (4 0)"),
        (
            "segment-tree",
            "LINESTRING (0 1, 2 1);LINESTRING (2 5, 3 5)?LINESTRING (2 0, 2 4)",
            "LINESTRING (0 1, 2 1)",
        ),
        ("rectangle-area", &format!("{SQUARE};{SHIFTED}"), "24"),
        ("hull3-divide", "MULTIPOINT Z (0 0 0, 1 1 1, 2 2 2)", "LINESTRING Z (0 0 0, 2 2 2)"),
        (
            "hull3-incremental",
            "MULTIPOINT Z (0 0 1, 1 0 1, 0 1 1)",
            "POLYGON Z ((0 0 1, 1 0 1, 0 1 1, 0 0 1))",
        ),
    ] {
        assert_eq!(answer(name, input).as_deref(), Ok(expected), "{name}");
    }
    let overlap = answer("locate-slabs", &format!("{SQUARE};{SHIFTED}?POINT (0 0)")).unwrap_err();
    assert!(overlap.starts_with("line 2: this polygon overlaps that of line 1 near"), "{overlap}");
}

/// The corners of each polygon that is printed.
fn rings_of(name: &str, input: &str) -> Vec<Vec<[f64; 2]>> {
    let place = |text: &str| [0, 1].map(|nth| text.split(' ').nth(nth).unwrap().parse().unwrap());
    let ring = |line: &str| {
        line.strip_prefix("POLYGON ((")
            .unwrap()
            .trim_end_matches(')')
            .split(", ")
            .map(place)
            .collect()
    };
    answer(name, input).unwrap().split("; ").map(ring).collect()
}

#[test]
fn printed_cells_tile_one_box_even_if_their_corners_lie_beyond_the_range() {
    let lines = "LINESTRING (0 0, 100 0);LINESTRING (0 1, 100 1.001);LINESTRING (5 0, 5 1)";
    let points = "MULTIPOINT (0 0, 50 0.001, 100 0, 50 30)";
    for (name, input, count) in [
        ("line-arrangement", lines, 7),
        ("line-arrangement", "", 1),
        ("voronoi-fortune", points, 4),
        ("voronoi-order-k", points, 6),
        ("voronoi-farthest", points, 3),
    ] {
        let rings = rings_of(name, input);
        let area = |ring: &Vec<[f64; 2]>| {
            ring.windows(2).map(|it| it[0][0] * it[1][1] - it[0][1] * it[1][0]).sum::<f64>() / 2.0
        };
        let side = |axis: usize| {
            let coordinates = || rings.iter().flatten().map(|it| it[axis]);
            coordinates().fold(f64::MIN, f64::max) - coordinates().fold(f64::MAX, f64::min)
        };
        assert!(rings.len() == count && rings.iter().all(|ring| area(ring) > 0.0), "{name}");
        assert!(
            (rings.iter().map(area).sum::<f64>() / (side(0) * side(1)) - 1.0).abs() < 1e-9,
            "{name}"
        );
    }
}

#[test]
fn a_count_or_a_radius_says_how_much_is_wanted_round_a_point() {
    let folder = Folder::new();
    let file = folder.write("row.wkt", "MULTIPOINT (0 0, 2 0, 4 0, 7 0)");
    let ask = |name, flag, value| {
        lab(&[name, file.to_str().unwrap(), "--query", "POINT (5 0)", flag, value, "--print"])
    };
    assert_eq!(ask("kd-tree", "--k", "2").output, "POINT (4 0)\nPOINT (7 0)\n");
    assert_eq!(ask("bsp-tree", "--radius", "3").output, "POINT (2 0)\nPOINT (4 0)\nPOINT (7 0)\n");
    for (name, flag, value) in
        [("kd-tree", "--k", "0"), ("quadtree", "--radius", "-1"), ("diameter", "--k", "2")]
    {
        assert_eq!(ask(name, flag, value).status, 2, "{name} {flag}");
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
