//! The formats that a level can be read from, one row each.

use std::path::Path;

use super::source::{Source, extension};
use super::{Loaded, geojson, level_file, moving_ai, ros, svg, wkt};
use crate::level::{Level, TextError};

pub(super) struct Format {
    /// Messages name only the first.
    extensions: &'static [&'static str],
    kind: &'static str,
    read: fn(&Source) -> Result<Loaded<Level>, TextError>,
}

const LEVEL: &str = "a level";

const FORMATS: &[Format] = &[
    Format { extensions: &["ron"], kind: LEVEL, read: level_file::read },
    Format { extensions: &["map"], kind: "a map", read: moving_ai::read },
    Format { extensions: &["yaml", "yml"], kind: "a map", read: ros::read },
    Format { extensions: &["svg"], kind: "a drawing", read: svg::read },
    Format { extensions: &["geojson", "json"], kind: "a drawing", read: geojson::read },
    Format { extensions: &["wkt"], kind: "a drawing", read: wkt::read },
];

pub(super) fn find(path: &Path) -> Option<&'static Format> {
    let extension = extension(path);
    FORMATS.iter().find(|format| format.extensions.contains(&extension.as_str()))
}

pub(super) fn read(source: &Source) -> Result<Loaded<Level>, TextError> {
    match find(source.path) {
        None => Err(TextError::new(None, refusal(source.path))),
        // A level's parser says so itself, with the line.
        Some(format) if format.kind != LEVEL && source.text.trim().is_empty() => {
            Err(TextError::new(None, "the file is empty"))
        }
        Some(format) => (format.read)(source),
    }
}

fn refusal(path: &Path) -> String {
    let list = |formats: &[Format]| {
        let extensions: Vec<_> = formats.iter().map(|it| it.extensions[0]).collect();
        format!("{} (.{})", formats[0].kind, extensions.join(", ."))
    };
    match extension(path).as_str() {
        "svgz" => "this SVG is compressed: save it as a plain .svg file".to_owned(),
        "pgm" | "png" => "this is an image: open its ROS .yaml file".to_owned(),
        _ => {
            let mut kinds: Vec<_> = FORMATS.chunk_by(|a, b| a.kind == b.kind).map(list).collect();
            let last = kinds.pop().unwrap_or_default();
            format!("unknown format: expected {} or {last}", kinds.join(", "))
        }
    }
}
