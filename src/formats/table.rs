//! The formats that a level can be read from, one row each.

use std::path::Path;

use super::source::{Content, Source, extension};
use super::{geojson, level_file, moving_ai, raster, ros, svg, wkt_table};
use crate::level::TextError;

pub(super) struct Format {
    /// Messages name only the first.
    extensions: &'static [&'static str],
    kind: &'static str,
    /// Those that it heeds, of the flags that not every format does.
    pub(super) flags: &'static [&'static str],
    pub(super) read: fn(&Source) -> Result<Content, TextError>,
}

const TRACING: &[&str] = &["--threshold", "--least-wall", "--ink"];

#[rustfmt::skip]
const FORMATS: &[Format] = &[
    Format { extensions: &["ron"], kind: "a level", flags: &[], read: level_file::read },
    Format { extensions: &["map"], kind: "a map", flags: &[], read: moving_ai::read },
    Format { extensions: &["yaml", "yml"], kind: "a map", flags: &[], read: ros::read },
    Format { extensions: &["svg"], kind: "a drawing", flags: &["--paint"], read: svg::read },
    Format { extensions: &["geojson", "json", "geojsons", "geojsonl", "ndjson", "jsonl"], kind: "a drawing", flags: &["--units"], read: geojson::read },
    Format { extensions: &["wkt"], kind: "a drawing", flags: &["--units"], read: wkt_table::read_or_plain },
    Format { extensions: &["csv", "tsv"], kind: "a drawing", flags: &["--units"], read: wkt_table::read },
    Format { extensions: &["png"], kind: "an image", flags: TRACING, read: raster::read },
    Format { extensions: &["jpg", "jpeg"], kind: "an image", flags: TRACING, read: raster::read },
    Format { extensions: &["bmp"], kind: "an image", flags: TRACING, read: raster::read },
];

pub(super) fn find(path: &Path) -> Result<&'static Format, TextError> {
    let extension = extension(path);
    let format = FORMATS.iter().find(|format| format.extensions.contains(&extension.as_str()));
    format.ok_or_else(|| TextError::new(None, refusal(&extension)))
}

fn refusal(extension: &str) -> String {
    let list = |formats: &[Format]| {
        let extensions: Vec<_> = formats.iter().map(|it| it.extensions[0]).collect();
        format!("{} (.{})", formats[0].kind, extensions.join(", ."))
    };
    match extension {
        "svgz" => "this SVG is compressed: save it as a plain .svg file".to_owned(),
        "pgm" => "this is an image: open its ROS .yaml file".to_owned(),
        "pdf" | "dxf" | "dwg" => {
            "this kind of drawing is not read: export it as SVG or PNG".to_owned()
        }
        _ => {
            let mut kinds: Vec<_> = FORMATS.chunk_by(|a, b| a.kind == b.kind).map(list).collect();
            let last = kinds.pop().unwrap_or_default();
            format!("unknown format: expected {} or {last}", kinds.join(", "))
        }
    }
}
