//! The commands `import` and `render`.

use std::fs;
use std::path::Path;
use std::process::Command;

use usvg::roxmltree::Document;
use wiggle_room::formats::{Overlays, load_level, render_svg};
use wiggle_room::geometry::{FillRule, NoTrace, PolygonSet};
use wiggle_room::level::Level;

use super::Folder;
use super::commands::{Run, run};
use super::drawings::{load, sides, solid, walls};
use crate::support::cases::path_of;
use crate::support::maps;

const ROOM: &str = "(version: 1, bounds: (min: (-3.5, 20), max: (8.25, 26)),
    obstacles: [
        (shape: Region(outer: [(0, 19), (4, 19), (4, 24), (0, 24)], holes: [[(1, 21), (3, 21), (3, 23.12345)]])),
        (shape: Wall([(6, 26), (6, 23), (7, 22.5)])),
    ],
    robots: [(shape: Polygon([(0, 0), (1, 0), (0, 1)]), start: (-2, 21), goal: (7, 21), turn_steps: 8)])";

fn convert(command: &str, input: &Path, output: &Path, flags: &str) -> Run {
    let mut program = Command::new(env!("CARGO_BIN_EXE_wiggle-room"));
    program.arg(command).arg(input).arg("-o").arg(output).args(flags.split_whitespace());
    run(program)
}

/// The run, and the picture if one was written.
fn render(input: &Path, flags: &str) -> (Run, Option<String>) {
    let folder = Folder::new();
    let output = folder.0.path().join("picture.svg");
    (convert("render", input, &output, flags), fs::read_to_string(output).ok())
}

fn solid_in_bounds(level: &Level) -> PolygonSet {
    let bounds = PolygonSet::fill([level.bounds.corners()], FillRule::NonZero, &mut NoTrace);
    solid(level).intersection(&bounds, &mut NoTrace)
}

#[test]
fn import_writes_the_level_and_says_what_it_skipped() {
    let folder = Folder::new();
    let input = folder.write("yard.wkt", "POINT(1 1) POLYGON((0 0, 200 1, 400 0, 400 300))");
    let output = folder.write("yard.ron", "an older file");
    let run = convert("import", &input, &output, "--scale 0.01 --simplify 0.05");
    assert_eq!((run.status, &run.output[..]), (0, ""));
    assert!(run.messages.contains("yard.wkt: skipped 1 point"), "{}", run.messages);
    let level = load_level(output).unwrap().content;
    assert_eq!((&level.name[..], sides(level.bounds)), ("yard", [0.0, 0.0, 4.0, 3.0]));
    assert_eq!(solid(&level).area(), 6.0);
}

#[test]
fn a_refusal_leaves_every_file_as_it_was() {
    let folder = Folder::new();
    let svg = "<svg viewBox='0 0 9 9'><path d='M1 1H5V4Z'/></svg>";
    let files = [("a.svg", svg), ("a.ron", ROOM), ("a.pgm", "P2"), ("bad.wkt", "POLYGON((")];
    let [drawing, level, image, bad] = files.map(|(name, text)| folder.write(name, text));
    let within = |name| folder.0.path().join(name);
    for (command, input, output, cause) in [
        ("render", &drawing, &within("./a.svg"), "this is the input"),
        ("import", &level, &level, "this is the input"),
        ("import", &drawing, &image, "must end in .ron"),
        ("render", &drawing, &level, "must end in .svg"),
        ("import", &bad, &level, "bad.wkt:1: "),
        ("render", &level, &within("nowhere/a.svg"), "folder does not exist"),
    ] {
        let run = convert(command, input, output, "");
        assert!(run.status == 2 && run.messages.contains(cause), "{}", run.messages);
    }
    assert_eq!(folder.0.path().read_dir().unwrap().count(), files.len());
    for (name, text) in files {
        assert_eq!(fs::read_to_string(within(name)).unwrap(), text);
    }
}

#[test]
fn flags_choose_the_overlays() {
    let folder = Folder::new();
    let (level, map) = (folder.write("a.ron", ROOM), folder.write("a.wkt", "LINESTRING(0 0, 9 9)"));
    for (input, flags, expected) in [
        (&level, "", "Goal"),
        (&level, "--grown-walls --roadmap", "Goal, Grown walls, Roadmap"),
        (&level, "--method safest", "Route, Goal"),
        (&map, "", ""),
        (&map, "--roadmap", "Roadmap"),
        (&map, "--robot box:1x2 --grown-walls", "Grown walls"),
        (&map, "--robot disc:0.5 --from 3,1 --to 8,5 --route", "Route, Goal"),
    ] {
        let (run, picture) = render(input, flags);
        assert_eq!(run.status, 0, "{}", run.messages);
        let picture = picture.unwrap();
        let mut shown = vec!["Route", "Goal", "Grown walls", "Roadmap"];
        shown.retain(|label| picture.contains(&format!(">{label}")));
        assert_eq!(shown.join(", "), expected);
        assert_eq!(picture.contains("stroke=\"#2dd4bf\""), expected.contains("Roadmap"));
        assert_eq!(picture.contains("stroke=\"#ff6b6b\""), expected.contains("Grown walls"));
    }
    let (run, picture) = render(&map, "--grown-walls");
    assert!(run.status == 2 && run.messages.contains("--robot") && picture.is_none());
}

#[test]
fn with_no_path_the_picture_is_written_and_the_answer_is_no() {
    let (run, picture) = render(&path_of("just-too-narrow"), "--route");
    assert!(run.status == 1 && run.messages.contains("No path"), "{}", run.messages);
    assert!(
        picture.is_some_and(|picture| picture.contains(">Goal") && !picture.contains(">Route"))
    );
}

#[test]
fn a_sofa_is_drawn_with_both_its_zones() {
    let sofa = "(version: 1, bounds: (min: (0, 0), max: (9, 9)),
        robots: [(shape: Polygon([(0, 0), (1, 0), (0, 1)]), start: (2, 2), goal: (6, 6))],
        puzzle: (rules: Sofa(start_zone: (min: (1, 1), max: (4, 4)), goal_zone: (min: (5, 5), max: (8, 8)),
                             thinnest: 0.1), stars: (one: 1, two: 2, three: 3)))";
    let picture = render_svg(&Level::from_ron(sofa).unwrap(), &Overlays::default());
    assert!(picture.contains("M1 1L4 1L4 4L1 4Z") && picture.contains("M5 5L8 5L8 8L5 8Z"));
}

#[test]
fn the_name_stays_text() {
    let mut level = Level::from_ron(ROOM).unwrap();
    level.name = "</text><script>&amp; \"é\" ]]>\u{1b}\u{ffff}".to_owned();
    let picture = render_svg(&level, &Overlays::default());
    let document = Document::parse(&picture).unwrap();
    let mut texts = document.descendants().filter(|node| node.has_tag_name("text"));
    assert!(texts.any(|it| it.text() == Some("</text><script>&amp; \"é\" ]]>\\u{1b}\u{fffd}")));
    assert!(!document.descendants().any(|node| node.has_tag_name("script")));
}

#[test]
fn a_picture_reads_back_as_its_room() {
    let (_, picture) =
        render(&Folder::new().write("a.ron", ROOM), "--grown-walls --roadmap --route");
    let (before, after) =
        (Level::from_ron(ROOM).unwrap(), load("a.svg", picture.unwrap()).unwrap());
    assert_eq!(after.warnings, [""; 0]);
    let after = after.content;
    assert_eq!((after.bounds, walls(&after)), (before.bounds, walls(&before)));
    assert_eq!(solid(&after), solid_in_bounds(&before));
}

#[test]
#[ignore = "needs the real maps"]
fn every_real_map_imports_and_renders() {
    let folder = Folder::new();
    let (ron, svg) = (folder.0.path().join("out.ron"), folder.0.path().join("out.svg"));
    for path in maps::all().into_iter().chain(maps::drawings()) {
        for (command, output) in [("import", &ron), ("render", &svg)] {
            let run = convert(command, &path, output, "");
            assert_eq!(run.status, 0, "{}", run.messages);
        }
        let [read, imported, drawn] = [&path, &ron, &svg].map(|it| load_level(it).unwrap().content);
        assert!(imported == read && !read.obstacles.is_empty(), "{}", path.display());
        let kept = solid(&drawn).area() / solid_in_bounds(&read).area();
        assert!((kept - 1.0).abs() < 1e-4, "{kept} of {}", path.display());
    }
}
