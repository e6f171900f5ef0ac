use serde_json::{Value, json};
use wiggle_room::formats::{FileError, Loaded};
use wiggle_room::level::Level;

use super::assert_refused;
use super::drawings::{self, assert_told, sides, solid, walls};
use super::faults;
use crate::support::at;

fn load(json: impl ToString) -> Result<Loaded<Level>, FileError> {
    drawings::load("site.geojson", json.to_string())
}

fn geometry(kind: &str, coordinates: Value) -> Value {
    json!({"type": kind, "coordinates": coordinates})
}

/// Counter-clockwise.
fn ring(left: f64, bottom: f64, right: f64, top: f64) -> Vec<[f64; 2]> {
    vec![[left, bottom], [right, bottom], [right, top], [left, top], [left, bottom]]
}

#[track_caller]
fn assert_size(level: &Level, [width, height]: [f64; 2]) {
    let expected = [-width, -height, width, height].map(|side| side / 2.0);
    let found = sides(level.bounds);
    assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 0.01), "{found:?}");
}

#[test]
fn degrees_become_metres_round_the_centre_with_north_up() {
    let line = geometry("LineString", json!([[10.0, 59.9995, 35.0], [10.001, 60.0005, 36.0]]));
    let loaded = load(line).unwrap();
    // A degree at 60° north is 55,800 m of longitude and 111,412 m of latitude.
    assert_size(&loaded.content, [55.8, 111.412]);
    assert_eq!(walls(&loaded.content)[0][1], loaded.content.bounds.max().to_units());
    assert_told(&loaded, "longitude 10.0005000, latitude 60.0000000");
}

#[test]
fn holes_are_open_in_either_winding() {
    for windings in 0..4 {
        let mut rings = [ring(0.0, 0.0, 0.003, 0.003), ring(0.001, 0.001, 0.002, 0.002)];
        (0..2).filter(|nth| windings >> nth & 1 == 1).for_each(|nth| rings[nth].reverse());
        let solid = solid(&load(geometry("Polygon", json!(rings))).unwrap().content);
        assert!(solid.contains(at(100.0, 0.0)) && !solid.contains(at(0.0, 0.0)));
    }
}

#[test]
fn every_kind_of_geometry_is_read_and_projected_coordinates_are_kept() {
    let members = [
        geometry(
            "MultiPolygon",
            json!([[ring(0.0, 0.0, 10.0, 10.0)], [ring(0.0, 200.0, 5.0, 205.0)]]),
        ),
        geometry("MultiLineString", json!([[[20, 0], [20, 9]], [[30, 0], [30, 9]]])),
        geometry("MultiPoint", json!([[900, 900], [901, 901]])),
        geometry("Polygon", json!([])),
    ];
    let features = json!([
        {"type": "Feature", "geometry": {"type": "GeometryCollection", "geometries": members}},
        {"type": "Feature", "id": null, "properties": [], "geometry": null},
        {"type": "Feature", "properties": {"a": "[{\\\""}, "geometry": geometry("Point", json!([1, 2]))},
    ]);
    let loaded = load(json!({"type": "FeatureCollection", "features": features})).unwrap();
    assert_eq!(sides(loaded.content.bounds), [0.0, 0.0, 30.0, 205.0]);
    assert_eq!((solid(&loaded.content).area(), walls(&loaded.content).len()), (125.0, 2));
    assert_told(&loaded, "skipped 3 points, 1 empty geometry, 1 feature with no geometry");
    assert_told(&loaded, "not projected");

    let one_a_line = format!("{}\n{}\n{}\n", features[0], features[1], features[2]);
    assert_eq!(load(one_a_line).unwrap(), loaded);
}

#[test]
fn a_site_on_the_antimeridian_stays_in_one_piece() {
    let strip = |west, east| ring(west, -0.0005, east, 0.0005);
    for coordinates in [
        json!([[strip(179.999, 180.0)], [strip(-180.0, -179.999)]]),
        json!([[strip(179.999, -179.999)]]),
        json!([[strip(179.999, 180.001)]]),
    ] {
        let level = load(geometry("MultiPolygon", coordinates)).unwrap().content;
        assert_size(&level, [222.639, 110.574]);
        assert_eq!(solid(&level).polygons().len(), 1);
    }
    let world = load(geometry("Polygon", json!([ring(-180.0, -90.0, 180.0, 90.0)]))).unwrap();
    assert_size(&world.content, [4007.5, 1990.34]);
    assert_told(&world, "scaled by 0.0001");
}

#[test]
fn a_fault_is_named_with_its_line_where_that_is_known() {
    let feature = |geometry| format!("{{\"type\": \"Feature\",\n\"geometry\": {geometry}}}");
    assert_refused(load(feature(r#"{"type": "Blob", "coordinates": []}"#)), Some(2), "Blob");
    assert_refused(
        load(feature(r#"{"type": "Point", "coordinates": [1e999, 0]}"#)),
        Some(2),
        "range",
    );
    assert_refused(
        load("\n{\"type\": \"Polygon\",\n\"coordinates\": [[1, 2]]}"),
        Some(2),
        "`Polygon`",
    );
    assert_refused(load("{\"type\":\n\"Feature\","), Some(2), "cut off");
    assert_refused(load("// A site\n{}"), Some(1), "not valid JSON");
    assert_refused(load(r#"{"name": "a\ b"}"#), Some(1), "not in UTF-8");
    assert_refused(load("{\"name\": 3}"), None, "not GeoJSON");
    assert_refused(load("{\"type\": \"Topology\"}"), None, "TopoJSON");
    assert_refused(load(json!({"type": "FeatureCollection", "features": []})), None, "no polygon");
    assert_refused(load(format!("{{\"x\":\n{}", "[".repeat(200_000))), Some(2), "limit of 128");
    assert!(load(geometry("LineString", json!([[1], [2, 3]]))).is_err());
}

#[test]
fn sequences_lists_and_empty_points_are_read() {
    let [sequence, list] =
        ["seq.geojson", "array.geojson"].map(|it| faults::load(it).content.level);
    assert_eq!((sequence.obstacles.len(), &sequence.obstacles), (2, &list.obstacles));
    let loaded = faults::load("emptypt.geojson");
    assert_eq!(
        (loaded.content.level.obstacles.len(), &loaded.warnings[0][..]),
        (1, "skipped 2 empty geometries")
    );

    let (line, empty) =
        (geometry("LineString", json!([[0, 0], [1, 1]])), geometry("Point", json!([])));
    let collection = json!({"type": "GeometryCollection", "geometries": [empty, line]});
    for text in
        [format!("[{empty},\n{line}]"), format!("{line},\n{empty},\n"), collection.to_string()]
    {
        assert_eq!(drawings::load("a.geojsonl", &text).expect(&text).content.obstacles.len(), 1);
    }
    assert_refused(load(format!("[{line},\n{line}")), Some(2), "cut off");
}

#[test]
fn half_an_emoji_in_a_property_does_no_harm() {
    let line = geometry("LineString", json!([[0, 0], [1, 1]]));
    let properties = r#"{"a": "x\ud83d", "b": "\ude00", "c": "\ud83d\ude00"}"#;
    let feature =
        format!(r#"{{"type": "Feature", "properties": {properties}, "geometry": {line}}}"#);
    let imported =
        wiggle_room::formats::Import::from_bytes("a.json", feature).run().unwrap().content;
    assert_eq!(imported.selectors()[2].0.value(), "😀");
}

#[test]
fn esri_json_is_called_so() {
    assert_refused(faults::open("esri.json").run(), None, "This is Esri JSON");
    assert_refused(load(json!({"paths": [[[0, 0], [1, 1]]]})), None, "ogr2ogr");
}
