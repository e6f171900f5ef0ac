//! Every text format, in every way that an editor or a system saves it.

use std::path::Path;

use super::Folder;
use super::commands::run;

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fuzz/samples").join(name))
        .unwrap()
}

fn ways_to_save(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{feff}{text}");
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    vec![
        ("a byte-order mark", marked.clone().into()),
        ("UTF-16", utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes)),
        ("big-endian UTF-16", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 with no mark", utf16(text, u16::to_le_bytes)),
        ("Windows-1252", encoding_rs::WINDOWS_1252.encode(text).0.into()),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("blank lines", format!("\n{}", text.replace('\n', "\n\n")).into()),
        ("trailing spaces", text.replace('\n', " \t \n").into()),
        ("no last line end", text.trim_end().into()),
    ]
}

/// `{}` in the command stands for the file.
fn assert_read_alike(name: &str, command: &str) {
    let folder = Folder::new();
    folder.write("sol é.pgm", sample("ros/floor.pgm"));
    folder.write("cave.map", sample("map/cave.map"));
    let text = String::from_utf8(sample(name)).unwrap().replace("floor.pgm", "sol é.pgm");
    let answer = |extension: &str, bytes: &[u8]| {
        let file = format!("mon étage.{extension}");
        folder.write(&file, bytes);
        let words = command.split(' ').map(|word| if word == "{}" { &file } else { word });
        let run = run(folder.program(&words.collect::<Vec<_>>()));
        assert!(run.status < 2, "{}", run.messages);
        run.output + &std::fs::read_to_string(folder.0.path().join("out.ron")).unwrap_or_default()
    };
    let extension = name.rsplit('.').next().unwrap();
    let clean = answer(extension, text.as_bytes());
    assert!(!clean.is_empty());
    for (way, bytes) in ways_to_save(&text) {
        assert_eq!(answer(&extension.to_uppercase(), &bytes), clean, "{name} with {way}");
    }
}

#[test]
fn levels_maps_and_drawings_give_the_clean_files_level() {
    for name in [
        "level/every-field.ron",
        "map/cave.map",
        "ros/plain.yaml",
        "svg/shapes.svg",
        "geojson/site.geojson",
        "wkt/many.wkt",
    ] {
        assert_read_alike(name, "import {} -o out.ron");
    }
}

#[test]
fn queries_and_the_labs_input_give_the_clean_files_answers() {
    for name in ["table/commas.csv", "table/semicolons.csv", "scenario/cave.scen"] {
        assert_read_alike(name, "plan cave.map --robot disc:0.1 --queries {}");
    }
    assert_read_alike("lab/points.wkt", "lab hull-graham {} --print");
}

#[test]
fn the_lab_reads_geometries_as_databases_export_them() {
    let folder = Folder::new();
    let text = "-- Corners\nSRID=3857;POINT (0 0);\n\"point(4 0)\",\n# The last\n'POINT (0 3)'\n";
    folder.write("a.wkt", text);
    let run = run(folder.program(&["lab", "hull-graham", "a.wkt", "--print"]));
    assert_eq!(run.output, "POLYGON ((0 0, 4 0, 0 3, 0 0))\n", "{}", run.messages);
}

#[test]
fn a_ros_map_is_read_as_tools_and_people_write_it() {
    let plain = String::from_utf8(sample("ros/plain.yaml")).unwrap().replace(".pgm", ".png");
    let load = |yaml: &str, image: &[u8]| {
        let folder = Folder::new();
        folder.write("floor.png", image);
        wiggle_room::formats::load_level(folder.write("floor.yaml", yaml)).unwrap()
    };
    // The PNG has a palette, whose last colour is white but transparent.
    let (png, clean) = (sample("ros/floor.png"), load(&plain, b"P2 3 2 255 254 205 254 0 254 0"));
    for (old, new) in [
        ("negate: 0", "negate: False\nmode: Trinary"),
        ("negate: 0", "mode: scale\nsaved_by: {tool: x, at: [1, 2]}"),
        ("0.5", "\"5e-1\""),
        ("[10, -20, 0]", "\n  - 10\n  - '-20'"),
        ("image: ", "%YAML:1.0\n---\nimage:\u{a0}"),
        ("floor.png", "'D:\\Cartes é\\Floor.PNG'"),
    ] {
        assert!(plain.contains(old));
        assert_eq!(load(&plain.replace(old, new), &png), clean, "{new}");
    }
    let raw = load(&format!("{plain}mode: raw"), b"P2 3 2 255 0 255 19 100 0 20");
    assert_eq!(raw, clean);
}
