use wiggle_room::formats::{FileError, Loaded};
use wiggle_room::level::Level;

use super::assert_refused;
use super::drawings::{self, sides, solid, walls};
use super::faults;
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
        "SRID=25832;POLYGON((0 0,4 0,4 3,0 0));\nsrid=25832;LINESTRING(0 1,0 5);",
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

#[test]
fn a_column_of_a_table_is_read_however_it_was_saved() {
    for name in ["gdal.csv", "qgis-copy.wkt"] {
        let imported = faults::load(name).content;
        assert_eq!((solid(&imported.level).area(), imported.level.obstacles.len()), (25.0, 2));
        assert!(imported.selectors().contains(&("name=shelf".parse().unwrap(), 1)));
    }
    let shape = "POLYGON ((0 0, 4 0, 4 3))";
    for (name, table) in [
        ("a.csv", format!("\"{shape}\",1")),
        ("a.csv", format!("Site plan (draft)\n\nid;name;geom\n1;\"a; b\";{shape}\n2;c;\n;;")),
        ("a.csv", format!("id,geom\n1,\n2,\"SRID=0;{shape}\"")),
        ("a.csv", format!("centre,geom\nPOINT (1 1),\"{shape}\"")),
        ("a.tsv", format!("7\t{shape}\tbig (old)")),
        ("a.wkt", format!("WKT\n{shape}")),
        ("a.wkt", format!("{shape}\ttable")),
        ("a.wkt", format!("WKT,name\n\"{shape}\",table")),
    ] {
        assert_eq!(solid(&drawings::load(name, &table).expect(&table).content).area(), 6.0);
    }
}

#[test]
fn a_fault_in_a_table_is_named_with_its_line() {
    let table = |rows| drawings::load("a.csv", format!("geom,name\n{rows}"));
    assert_refused(
        table("\"LINESTRING (0 0, 1 1)\",a\n\"LINESTRING (0 0, x 1)\",b"),
        Some(3),
        "not \"x\"",
    );
    assert_refused(table("LINESTRING (0 0, 1 1),a"), Some(2), "double quotes");
    assert_refused(table("1,2"), None, "--queries");
    assert_refused(load("POLIGON ((0 0, 1 0, 1 1))\nLINESTRING (0 0, 1 1)"), Some(1), "POLIGON");
}

#[test]
fn the_binary_form_is_called_so() {
    assert_refused(faults::open("hex.wkt").run(), Some(1), "This is WKB");
    let hex = include_str!("../../faults/files/hex.wkt").trim();
    assert_refused(drawings::load("a.csv", format!("id,geom\n1,\\x{hex}")), Some(2), "ST_AsEWKT");
}
