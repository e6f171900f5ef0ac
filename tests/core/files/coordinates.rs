//! Reference systems, margins, and answers in the file's own coordinates.

use serde_json::{Value, json};
use wiggle_room::formats::{Import, Units};

use super::drawings::{self, assert_told, sides};
use super::faults::{self, assert_says, length, plan, program, status};
use super::{Folder, assert_refused, commands};

#[track_caller]
fn assert_size(import: &Import, expected: [f64; 2], within: f64) {
    let [left, bottom, right, top] = sides(import.run().unwrap().content.level.bounds);
    let found = [right - left, top - bottom];
    assert!((0..2).all(|axis| (found[axis] - expected[axis]).abs() <= within), "{found:?}");
}

fn plan_in(folder: &Folder, arguments: &str) -> Value {
    let words: Vec<_> = ["plan", "--json"].into_iter().chain(arguments.split(' ')).collect();
    let run = commands::run(folder.program(&words));
    serde_json::from_str(&run.output).expect(&run.messages)
}

#[test]
fn a_reference_system_says_what_the_numbers_are() {
    let metres = faults::load("crs-metres.geojson");
    assert_eq!(
        (sides(metres.content.level.bounds), metres.warnings),
        ([0.0, 0.0, 20.0, 10.0], vec![])
    );
    assert_size(&faults::open("mercator-60n.geojson"), [20.0, 10.0], 0.001);
    assert_size(&faults::open("srid4326.wkt"), [1127.0, 1125.3], 0.1);

    let named = |name: &str| json!({"type": "name", "properties": {"name": name}});
    for (crs, size) in [
        (named("EPSG:25832"), [0.1, 0.1]),
        (named("http://www.opengis.net/def/crs/EPSG/0/2263"), [0.03048, 0.03048]),
        (json!({"type": "EPSG", "properties": {"code": 900_913}}), [0.1, 0.1]),
        (named("urn:ogc:def:crs:OGC:1.3:CRS84"), [1113.19, 1105.74]),
        (json!("EPSG:4258"), [1113.19, 1105.74]),
    ] {
        let line = json!({"type": "LineString", "crs": crs, "coordinates": [[0, 0], [0.1, 0.1]]});
        assert_size(&Import::from_bytes("a.json", line.to_string()), size, size[0] / 1000.0);
    }
    assert_told(&drawings::load("a.wkt", "SRID=99999;LINESTRING(0 0,1 1)").unwrap(), "unknown");
    let mixed = "SRID=4326;LINESTRING(0 0,1 1)\nSRID=3857;LINESTRING(0 0,1 1)";
    assert_refused(drawings::load("a.wkt", mixed), None, "--units");
}

#[test]
fn units_overrule_the_file() {
    for (name, units, size) in [
        ("mercator-60n.geojson", Units::Metres, [40.0, 20.0]),
        ("srid4326.wkt", Units::Metres, [0.0202, 0.0101]),
        ("array.geojson", Units::Metres, [20.0, 10.0]),
        ("crs-metres.geojson", Units::Degrees, [2217.974, 1105.827]),
        ("qgis-copy.wkt", Units::Degrees, [9988.0, 9952.3]),
    ] {
        let mut import = faults::open(name);
        import.options.units = Some(units);
        assert_size(&import, size, size[0] / 10_000.0);
    }
    assert_says(&program("check srid4326.wkt").messages, &["--units metres", "--frame file"]);
    assert_eq!(program("check mercator-60n.geojson --units degrees").status, 2);
    assert_says(&program("check layers.svg --units metres").messages, &["--units does nothing"]);
}

#[test]
fn a_margin_leaves_a_way_round_and_is_suggested() {
    let trip = "no-room-round-obstacles.wkt --robot disc:0.2 --from 2,0 --to 7,0";
    assert!((length(&format!("{trip} --margin 1")) - 8.615).abs() < 0.002);
    let buildings = "two-buildings.geojson --robot disc:0.2 --from -14,0 --to 14,0";
    assert_eq!(status(&format!("{buildings} --margin 1")), "found");
    for trip in [trip, buildings] {
        assert_says(&program(&format!("plan {trip}")).output, &["No path", "--margin"]);
        assert_says(&plan(trip).1, &["--margin"]);
    }
    for (margin, size) in [(0.5, [11.0, 1.0]), (1e-9, [10.0, 2.0])] {
        let mut flat = Import::from_bytes("a.wkt", "LINESTRING(0 1e20, 10 1e20)");
        flat.options.margin = margin;
        assert_size(&flat, size, 0.0);
    }
    let mut map = faults::open("grid.map");
    map.options.margin = 2.0;
    assert_size(&map, [12.0, 8.0], 0.0);
    for (margin, cause) in [(-1.0, "the margin is"), (5000.0, "limit of ±5,000")] {
        map.options.margin = margin;
        assert_refused(map.run(), None, cause);
    }
}

#[test]
fn a_move_or_a_scaling_names_the_flag_that_undoes_it() {
    let moved = "moved-but-query-is-not.wkt --robot disc:200 --from 500,1000 --to 2000,1000";
    assert_says(&plan(moved).1, &["moved by", "--frame file"]);
    assert_eq!(status(&format!("{moved} --frame file")), "no_path");
    let scaled = "librecad-mm.svg --robot disc:200 --from 300,400 --to 900,400";
    assert_says(&plan(scaled).1, &["new units", "--scale 0.001", "--frame file"]);
    let far = program("plan librecad-mm.svg --robot disc:20 --from 9000,400 --to 900,400");
    assert_says(&far.messages, &["error: --from", "±5,000"]);
}

#[test]
fn in_the_file_s_frame_the_answer_is_the_same_at_any_scale() {
    for scale in ["", "--scale 0.001", "--scale 0.5 --margin 3"] {
        let trip = format!("librecad-mm.svg --frame file --from 3000,4000 --to 9000,4000 {scale}");
        let (answer, _) = plan(&format!("{trip} --robot box:2000x800"));
        let path = json!([[3000.0, 4000.0, 0.0], [9000.0, 4000.0, 0.0]]);
        assert_eq!(
            answer,
            json!({"status": "found", "length": 6000.0, "clearance": 50.0, "path": path})
        );
        assert_eq!(status(&format!("{trip} --robot disc:460")), "no_path");
    }
}

#[test]
fn in_an_svg_s_frame_y_points_down_for_positions_angles_and_footprints() {
    let folder = Folder::new();
    folder.write("a.svg", "<svg viewBox='0 0 100 100'><rect width='100' height='20'/></svg>");
    folder.write("q.csv", "x0,y0,x1,y1\n10,25,90,25");
    let arrow = "a.svg --frame file --robot polygon:0,0,2,0,1,9";
    let straight = json!([[10.0, 25.0, 0.0], [90.0, 25.0, 0.0]]);
    assert_eq!(plan_in(&folder, &format!("{arrow} --from 10,25 --to 90,25"))["path"], straight);
    assert_eq!(plan_in(&folder, &format!("{arrow} --queries q.csv"))["path"], straight);
    let bar = "a.svg --frame file --robot polygon:0,0,9,0,9,1 --to 90,50 --from 10,25";
    assert_eq!(plan_in(&folder, &format!("{bar},90"))["path"][0], json!([10.0, 25.0, 90.0]));
    assert_eq!(plan_in(&folder, &format!("{bar},-90"))["status"], "start_blocked");
}

#[test]
fn in_degrees_the_sizes_are_metres_and_the_answer_has_enough_decimals() {
    let (answer, _) = plan(
        "srid4326.wkt --frame file --robot disc:2 --from 10.0100001,60.005 --to 10.0101001,60.005",
    );
    assert!((answer["length"].as_f64().unwrap() - 5.579).abs() < 0.001, "{answer}");
    assert!((answer["path"][0][0].as_f64().unwrap() - 10.0100001).abs() < 1e-9, "{answer}");

    let mut import = Import::from_bytes("a.wkt", "LINESTRING(179.999 0, -179.999 0.001)");
    import.options.units = Some(Units::Degrees);
    let frame = import.run().unwrap().content.frame;
    let [longitude, _] = frame.to_file(frame.to_world([-179.9995, 0.0]).unwrap());
    assert!((longitude + 179.9995).abs() < 1e-9, "{longitude}");
}

#[test]
fn a_footprint_is_a_list_of_corners() {
    let trip = "grid.map --from 1,0.25 --to 6,0.25";
    assert_eq!(length(&format!("{trip} --robot polygon:-0.5,-0.2,0.5,-0.2,0,0.7")), 5.0);
    assert_eq!(status(&format!("{trip} --robot polygon:-0.5,-0.2,0.5,-0.2,0,0.9")), "no_path");
    for (corners, cause) in
        [("0,0,1,0,1", "polygon:X,Y"), ("0,0,1,1", "no area"), ("0,0,1,1,1,0,0,1", "crosses")]
    {
        let run = program(&format!("plan {trip} --robot polygon:{corners}"));
        assert!(run.status == 2 && run.messages.contains(cause), "{}", run.messages);
    }
}
