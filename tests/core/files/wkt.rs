use wiggle_room::formats::{FileError, Loaded};
use wiggle_room::level::Level;

use super::assert_refused;
use super::drawings::{self, sides, solid, walls};
use crate::support::at;

fn load(text: &str) -> Result<Loaded<Level>, FileError> {
    drawings::load("shapes.wkt", text)
}

#[test]
fn polygons_are_solid_lines_are_walls_and_points_are_skipped() {
    let text = "GEOMETRYCOLLECTION (
        POINT (99 99), MULTIPOINT (7 7, 8 8), POLYGON EMPTY,
        MULTIPOLYGON (((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 3 1, 3 3, 1 3, 1 1)), ((5 0, 6 0, 6 2))),
        GEOMETRYCOLLECTION (MULTILINESTRING ((-1 0, -1 5), (7 0, 7 1))))";
    let Loaded { content: level, warnings, .. } = load(text).unwrap();
    assert_eq!(sides(level.bounds), [-1.0, 0.0, 7.0, 5.0]);
    assert!(solid(&level).area() == 13.0 && !solid(&level).contains(at(2.0, 2.0)));
    assert_eq!(walls(&level), [[[-1.0, 0.0], [-1.0, 5.0]], [[7.0, 0.0], [7.0, 1.0]]]);
    assert_eq!(warnings, ["skipped 3 points, 1 empty geometry"]);
}

#[test]
fn every_spelling_gives_the_same_level() {
    let plain = load("POLYGON((0 0,4 0,4 3,0 0))\nLINESTRING(0 1,0 5)").unwrap().content;
    for text in [
        "polygon ((0 0, 4 0, 4 3, 0 0)) LineString (0 1, 0 5)",
        "SRID=4326;POLYGON((0 0,4 0,4 3,0 0));\nsrid=4326;LINESTRING(0 1,0 5);",
        "POLYGON Z ((0 0 9,4 0 9,4 3 9,0 0 9)), LINESTRINGM(0 1 NaN,0 5 2)",
        "GEOMETRYCOLLECTION(POLYGON((0 0 1,4 0 1,4 3 1)),LINESTRING ZM(0 1 2 3,0 5 2 3))",
        "# a room\n\"POLYGON\n(\n(0. .0,\t+4 0,4e0 30E-1)\n)\"\nPOINT Z EMPTY\nLINESTRING(0 1,0 5)",
    ] {
        assert_eq!(load(text).unwrap().content, plain, "{text}");
    }
}

#[test]
fn a_fault_is_named_with_its_line() {
    let cases = [
        ("POLYGON((0 0, 1 0,\n1 x))", 3, "expected a number, not \"x\""),
        ("POLYGON((0 0, 1 0 1 1, 0 1))", 2, "a position has 4 numbers"),
        ("LINESTRING(0,5 1,5)", 2, "a position has 1 number"),
        ("LINESTRING(0 0, 1e999 1)", 2, "not a finite number"),
        ("\nCIRCULARSTRING(0 0, 1 1, 2 0)", 3, "not \"CIRCULARSTRING\""),
        ("POLYGON((0 0,\n1 0, 1 1)", 2, "cut off"),
        ("POLYGON(0 0, 1 0, 1 1)", 2, "not valid WKT"),
        ("LINESTRING(0 0, 1 1))", 2, "not \")\""),
        (&"GEOMETRYCOLLECTION(".repeat(200_000), 2, "limit of 128"),
    ];
    for (text, line, cause) in cases {
        assert_refused(load(&format!("LINESTRING(0 0, 1 1)\n{text}")), Some(line), cause);
    }
    assert_refused(load("POINT(1 2)"), None, "no polygon and no line (skipped 1 point)");
}
