//! GeoJSON (RFC 7946). Only geometries are read, so nothing else in a file can be at fault.

use ::geojson::{Geometry, GeometryValue, Position};
use glam::DVec2;
use serde::Deserialize;

use super::Loaded;
use super::drawing::{Drawing, Noun, Paint};
use super::source::Source;
use super::{lon_lat, text};
use crate::level::{Level, NESTING_LIMIT, TextError, line_of, too_deep};

/// A feature, a collection of features, or else a geometry.
#[derive(Deserialize)]
#[serde(expecting = "a GeoJSON object")]
struct Object {
    #[serde(rename = "type")]
    kind: Option<String>,
    features: Option<Vec<Object>>,
    geometry: Option<Geometry>,
}

pub(super) fn read(source: &Source) -> Result<Loaded<Level>, TextError> {
    parse(source.text)?.into_level(&source.name(), source.options)
}

fn parse(json: &str) -> Result<Drawing, TextError> {
    check_nesting(json)?;
    let mut drawing = Drawing::default();
    // Some tools write one feature after another.
    let mut objects = serde_json::Deserializer::from_str(json).into_iter::<Object>();
    let mut start = 0;
    while let Some(object) = objects.next() {
        let object = object.map_err(|error| explain(&error, 1))?;
        let own_text = json[start..objects.byte_offset()].trim_start();
        start = objects.byte_offset();
        let first_line = || line_of(json, start - own_text.len());
        let added = match object.kind.as_deref() {
            None | Some("Feature" | "FeatureCollection") => add_object(&mut drawing, object),
            Some("Topology") => Err("this is TopoJSON: convert it to GeoJSON".to_owned()),
            Some(_) => {
                let bare = serde_json::from_str(own_text);
                add_geometry(&mut drawing, bare.map_err(|error| explain(&error, first_line()))?)
            }
        };
        added.map_err(|cause| TextError::new(None, cause))?;
    }
    lon_lat::project(&mut drawing);
    Ok(drawing)
}

fn add_object(drawing: &mut Drawing, object: Object) -> Result<(), String> {
    match (object.features, object.geometry, object.kind.as_deref()) {
        (Some(features), ..) => features.into_iter().try_for_each(|it| add_object(drawing, it)),
        (_, Some(geometry), _) => add_geometry(drawing, geometry),
        (.., Some("Feature")) => {
            drawing.warnings.skip(1, Noun("feature with no geometry", "features with no geometry"));
            Ok(())
        }
        (.., Some("FeatureCollection")) => Err("the collection has no \"features\"".to_owned()),
        (.., Some(other)) => Err(format!("expected a Feature, not a {}", text::quoted(other))),
        (.., None) => Err("this is not GeoJSON: an object has no \"type\"".to_owned()),
    }
}

fn add_geometry(drawing: &mut Drawing, geometry: Geometry) -> Result<(), String> {
    let mut add = |paint, chains: &[Vec<Position>]| {
        let positions = |chain: &Vec<Position>| chain.iter().map(position).collect();
        drawing.add(paint, chains.iter().map(positions).collect::<Result<_, _>>()?)
    };
    match geometry.value {
        GeometryValue::Point { .. } => drawing.warnings.skip(1, Noun::POINT),
        GeometryValue::MultiPoint { coordinates } => {
            drawing.warnings.skip(coordinates.len(), Noun::POINT);
        }
        GeometryValue::LineString { coordinates } => add(Paint::Line, &[coordinates])?,
        GeometryValue::MultiLineString { coordinates } => add(Paint::Line, &coordinates)?,
        GeometryValue::Polygon { coordinates } => add(Paint::Polygon, &coordinates)?,
        GeometryValue::MultiPolygon { coordinates } => {
            coordinates.iter().try_for_each(|rings| add(Paint::Polygon, rings))?;
        }
        GeometryValue::GeometryCollection { geometries } => {
            geometries.into_iter().try_for_each(|member| add_geometry(drawing, member))?;
        }
    }
    Ok(())
}

fn position(position: &Position) -> Result<DVec2, String> {
    match *position.as_slice() {
        [x, y, ..] => Ok(DVec2::new(x, y)),
        ref short => Err(format!("the position {short:?} needs two numbers")),
    }
}

/// `first_line` is that of the text that was parsed.
fn explain(error: &serde_json::Error, first_line: usize) -> TextError {
    let line = first_line + error.line().saturating_sub(1);
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&message[..], |(cause, _)| cause);
    match cause {
        _ if error.is_eof() => TextError::new(line, "the file is cut off"),
        "recursion limit exceeded" => too_deep(line),
        // In some East Asian encodings, half of a letter looks like a backslash.
        "invalid escape" => TextError::new(line, "a text has a stray \"\\\", or is not in UTF-8"),
        _ if error.is_syntax() => TextError::new(line, format!("this is not valid JSON: {cause}")),
        _ => TextError::new(line, cause),
    }
}

/// The parser does not count the nesting of what it passes over.
fn check_nesting(json: &str) -> Result<(), TextError> {
    let (mut depth, mut is_quoted, mut is_escaped) = (0_usize, false, false);
    for (offset, byte) in json.bytes().enumerate() {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = true,
            b'"' => is_quoted = !is_quoted,
            b'[' | b'{' if !is_quoted => depth += 1,
            b']' | b'}' if !is_quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > NESTING_LIMIT {
            return Err(too_deep(line_of(json, offset)));
        }
    }
    Ok(())
}
