//! What holds for every kind of drawing, and what the tests of each kind share.

use wiggle_room::formats::{FileError, LoadOptions, Loaded, load_level_with};
use wiggle_room::geometry::{FillRule, NoTrace, PolygonSet, Rect, union_all};
use wiggle_room::level::Level;
use wiggle_room::planning::Shape;

use super::{Folder, assert_refused};
use crate::support::at;

pub(super) fn load(name: &str, content: impl AsRef<[u8]>) -> Result<Loaded<Level>, FileError> {
    load_with(name, content, 1.0, 0.0)
}

fn load_with(
    name: &str,
    content: impl AsRef<[u8]>,
    scale: f64,
    simplify: f64,
) -> Result<Loaded<Level>, FileError> {
    let mut options = LoadOptions::default();
    (options.scale, options.simplify) = (scale, simplify);
    load_level_with(Folder::new().write(name, content), options)
}

/// What the level's solids cover.
pub(super) fn solid(level: &Level) -> PolygonSet {
    let fill = |rings: &[Vec<_>]| PolygonSet::fill(rings, FillRule::EvenOdd, &mut NoTrace);
    let parts = level.obstacles.iter().filter_map(|obstacle| match obstacle.shape().clone() {
        Shape::Polygon(corners) => Some(fill(&[corners])),
        Shape::Region { outer, holes } => Some(fill(&[vec![outer], holes].concat())),
        _ => None,
    });
    union_all(parts, &mut NoTrace)
}

/// The corners of each wall, in units.
pub(super) fn walls(level: &Level) -> Vec<Vec<[f64; 2]>> {
    let walls = level.obstacles.iter().filter(|obstacle| obstacle.is_wall());
    walls.map(|wall| wall.shape().corners().map(|corner| corner.to_units()).collect()).collect()
}

/// Left, bottom, right and top.
pub(super) fn sides(rect: Rect) -> [f64; 4] {
    let [[left, bottom], [right, top]] = [rect.min(), rect.max()].map(|it| it.to_units());
    [left, bottom, right, top]
}

#[track_caller]
pub(super) fn assert_told(loaded: &Loaded<Level>, words: &str) {
    assert!(loaded.warnings.iter().any(|it| it.contains(words)), "{:?}", loaded.warnings);
}

fn square([left, bottom, right, top]: [f64; 4]) -> String {
    format!("POLYGON(({left} {bottom},{right} {bottom},{right} {top},{left} {top}))")
}

#[test]
fn a_drawing_is_moved_and_scaled_only_if_it_must_be() {
    let cases = [
        ([-5e3, -5e3, 5e3, 5e3], [-5e3, -5e3, 5e3, 5e3], ""),
        ([-91.5, 30.0, -91.0, 30.25], [-91.5, 30.0, -91.0, 30.25], ""),
        ([0.0, 0.0, 8e3, 10.0], [-4e3, -5.0, 4e3, 5.0], "moved by (-4000, -5)"),
        ([5e5, 4e6, 500_020.0, 4_000_010.0], [-10.0, -5.0, 10.0, 5.0], "moved by"),
        ([0.5, 0.0, 10_000.5, 2.0], [-5e3, -1.0, 5e3, 1.0], "moved by (-5000.5, -1)"),
        ([0.0, 0.0, 3e4, 2e4], [0.0, 0.0, 3e3, 2e3], "scaled by 0.1 "),
        ([0.0, 0.0, 3e300, 2e300], [0.0, 0.0, 3e3, 2e3], "scaled by 1e-297 "),
        ([0.0, 0.0, 3e-7, 2e-7], [0.0, 0.0, 3.0, 2.0], "scaled by 10000000,"),
    ];
    for (given, expected, message) in cases {
        let loaded = load("far.wkt", square(given)).unwrap();
        assert_eq!(sides(loaded.content.bounds), expected);
        assert_eq!(solid(&loaded.content).bounds(), Some(loaded.content.bounds));
        assert_eq!(
            loaded.warnings.len(),
            usize::from(!message.is_empty()),
            "{:?}",
            loaded.warnings
        );
        assert!(loaded.warnings.concat().contains(message), "{:?}", loaded.warnings);
    }
    assert_refused(load("a.wkt", square([-1e308, 0.0, 1e308, 1.0])), None, "out of range");
}

#[test]
fn a_flat_drawing_gets_room_and_a_point_is_refused() {
    let flat = load("flat.wkt", "LINESTRING(0 3, 10 3)").unwrap();
    assert_eq!(sides(flat.content.bounds), [0.0, 2.0, 10.0, 4.0]);
    assert_told(&flat, "widened");
    assert_refused(load("dot.wkt", "LINESTRING(1 1, 1 1)"), None, "no extent");
    assert_refused(load("thin.wkt", "POLYGON((0 0, 1 1, 2 2))"), None, "1 outline with no area");
}

#[test]
fn an_outline_that_crosses_itself_is_repaired() {
    let loaded = load("bow.wkt", "POLYGON((0 0, 4 4, 4 0, 0 4, 0 0))").unwrap();
    assert_eq!((loaded.content.obstacles.len(), solid(&loaded.content).area()), (2, 8.0));
    assert_eq!(loaded.warnings, ["repaired 1 outline that crosses itself"]);
}

#[test]
fn too_many_corners_are_refused_whether_drawn_or_made_by_crossing() {
    let zigzag = format!("LINESTRING({}0 2)", "0 0,1 1,".repeat(1_000_000));
    assert_refused(load("long.wkt", zigzag), Some(1), "limit of 2 million");
    let mut random = fastrand::Rng::with_seed(1);
    let corners = (0..30_000).map(|_| format!("{} {}", random.f64() * 100.0, random.f64() * 100.0));
    let scribble = format!("POLYGON(({}))", corners.collect::<Vec<_>>().join(","));
    let to_and_fro: String = (1..30_000).map(|x| format!("{x} 0,-{x} 0,")).collect();
    assert_refused(
        load("fro.wkt", format!("POLYGON(({to_and_fro}0 5))")),
        None,
        "limit of 2 million",
    );
    assert_refused(load("scribble.wkt", scribble), None, "limit of 2 million");
}

#[test]
fn maps_and_drawings_are_scaled_but_levels_are_not() {
    let drawing = load_with("mm.wkt", square([0.0, 0.0, 3e4, 2e4]), 0.001, 0.0).unwrap();
    assert_eq!((sides(drawing.content.bounds), drawing.warnings), ([0.0, 0.0, 30.0, 20.0], vec![]));

    let map = load_with("a.map", "type octile\nheight 1\nwidth 2\nmap\n.@", 0.5, 0.0).unwrap();
    assert_eq!(sides(map.content.bounds), [0.0, 0.0, 1.0, 0.5]);
    assert_eq!(sides(map.content.obstacles[0].bounds()), [0.5, 0.0, 1.0, 0.5]);

    let level = load_with("a.ron", "(version: 1, bounds: (min: (0, 0), max: (2, 1)))", 3.0, 0.0);
    assert_eq!(level.as_ref().unwrap().content.bounds.max(), at(2.0, 1.0));
    assert_told(&level.unwrap(), "neither scaled");
}

#[test]
fn options_out_of_range_are_refused() {
    for bad in [-1.0, f64::NAN, f64::INFINITY] {
        assert_refused(load_with("a.wkt", "", bad, 0.0), None, "the scale is");
        assert_refused(load_with("a.wkt", "", 1.0, bad), None, "to simplify by is");
    }
    assert_refused(load_with("a.wkt", "", 0.0, 0.0), None, "the scale is");
}

#[test]
fn simplifying_drops_corners_but_keeps_holes_inside_and_walls_joined() {
    let text = "POLYGON((0 0, 5 0.1, 10 0, 10 10, 5 10.4, 0 10), (4.9 10.1, 5.1 10.1, 5 10.2))
        LINESTRING(20 0, 20.1 3, 20.2 5, 20 10) LINESTRING(20.2 5, 25 5.1, 30 5)";
    let loaded = load_with("rough.wkt", text, 1.0, 0.5).unwrap();
    let Shape::Region { outer, holes } = loaded.content.obstacles[0].shape() else { panic!() };
    assert!(outer.contains(&at(5.0, 10.4)) && !outer.contains(&at(5.0, 0.1)), "{outer:?}");
    assert_eq!(holes[0].len(), 3);
    let expected = [vec![[20.0, 0.0], [20.2, 5.0], [20.0, 10.0]], vec![[20.2, 5.0], [30.0, 5.0]]];
    assert_eq!(walls(&loaded.content), expected);
    assert_eq!(loaded.warnings, ["simplified 16 corners to 13"]);
}

const SAMPLES: [(&str, &str); 3] = [
    (
        "SVG",
        "<?xml version='1.0' encoding='UTF-8'?>\n<svg viewBox='0 0 9 9'>\n<desc>é</desc><path d='M1 1H5V4Z'/></svg>",
    ),
    (
        "GeoJSON",
        "{\"name\": \"é\",\n\"type\": \"LineString\", \"coordinates\": [[1, 2], [1.001, 2.001]]}",
    ),
    ("Wkt", "POLYGON ((0 0, 4 0,\n 4 3, 0 0))"),
];

#[test]
fn a_drawing_reads_the_same_however_it_was_saved() {
    for (extension, text) in SAMPLES {
        let name = format!("plan é.{extension}");
        let clean = load(&name, text).unwrap();
        assert_eq!((&clean.content.name[..], clean.content.obstacles.len()), ("plan é", 1));
        let saved: [Vec<u8>; 4] = [
            format!("\u{feff}{}", text.replace('\n', " \r\n")).into(),
            format!("\n\n  {text}\n\n").into(),
            format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.chars().map(|letter| letter as u8).collect(),
        ];
        saved.iter().for_each(|bytes| assert_eq!(load(&name, bytes).unwrap(), clean));
    }
}

#[test]
fn a_drawing_that_is_cut_off_is_refused_wherever_it_ends() {
    for (extension, text) in SAMPLES {
        let name = format!("cut.{extension}");
        assert_refused(load(&name, " \n"), None, "empty");
        for (end, _) in text.char_indices() {
            assert!(load(&name, &text[..end]).is_err(), "{}", &text[..end]);
        }
    }
}
