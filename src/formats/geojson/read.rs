//! From JSON to a drawing. Only a geometry can be at fault: other members may hold anything.

use ::geojson::{Geometry, GeometryValue, Position};
use glam::DVec2;
use serde::de::Error;
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use super::properties;
use crate::formats::crs::{self, Crs};
use crate::formats::drawing::{Drawing, LabelId, Noun, Paint};
use crate::formats::source::{Content, Source};
use crate::formats::text;
use crate::level::{NESTING_LIMIT, TextError, line_of, too_deep};

/// RFC 8142 puts one before each text of a sequence.
const RECORD_SEPARATOR: char = '\u{1e}';
const ESRI_MEMBERS: [&str; 4] =
    ["\"esriGeometry", "\"spatialReference\"", "\"rings\"", "\"paths\""];

/// A feature, a collection of features, or else a geometry.
#[derive(Deserialize)]
#[serde(expecting = "a GeoJSON object")]
struct Object {
    #[serde(rename = "type")]
    kind: Option<String>,
    features: Option<Vec<Object>>,
    #[serde(default, deserialize_with = "geometry")]
    geometry: Option<Geometry>,
    #[serde(default)]
    id: Value,
    #[serde(default)]
    properties: Value,
    #[serde(default)]
    crs: Value,
}

#[derive(Default)]
struct Reader {
    drawing: Drawing,
    crs: Option<Crs>,
}

pub(in crate::formats) fn read(source: &Source) -> Result<Content, TextError> {
    let json = as_sequence(&source.text()?)?;
    let mut reader = Reader::default();
    reader.add_sequence(&json).map_err(|fault| {
        let is_esri = !json.contains("\"coordinates\"") && ESRI_MEMBERS.iter().any(|it| json.contains(it));
        let advice = "This is Esri JSON, not GeoJSON: ask the service for f=geojson, or convert it with `ogr2ogr -f GeoJSON`";
        if is_esri { TextError::new(None, advice) } else { fault }
    })?;
    let Reader { mut drawing, crs } = reader;
    crs::to_metres(&mut drawing, crs.as_ref(), source.options.units, true)
        .map_err(|it| TextError::new(None, it))?;
    Ok(Content::Drawing(drawing))
}

impl Reader {
    fn add_sequence(&mut self, json: &str) -> Result<(), TextError> {
        let mut objects = serde_json::Deserializer::from_str(json).into_iter::<Object>();
        let mut start = 0;
        while let Some(object) = objects.next() {
            let object = object.map_err(|error| explain(&error, 1))?;
            let own_text = json[start..objects.byte_offset()].trim_start();
            start = objects.byte_offset();
            let first_line = || line_of(json, start - own_text.len());
            let added = match object.kind.as_deref() {
                None | Some("Feature" | "FeatureCollection") => self.add_object(object),
                Some("Topology") => Err("this is TopoJSON: convert it to GeoJSON".to_owned()),
                Some(_) => {
                    let bare = geometry(&mut serde_json::Deserializer::from_str(own_text));
                    let geometry = bare.map_err(|error| explain(&error, first_line()))?;
                    self.add_object(Object { geometry, ..object })
                }
            };
            added.map_err(|cause| TextError::new(None, cause))?;
        }
        Ok(())
    }

    fn add_object(&mut self, object: Object) -> Result<(), String> {
        let of_geometry =
            || properties::crs(object.geometry.as_ref()?.foreign_members.as_ref()?.get("crs")?);
        self.crs = self.crs.take().or_else(|| properties::crs(&object.crs)).or_else(of_geometry);
        match (object.features, object.geometry, object.kind.as_deref()) {
            (Some(features), ..) => features.into_iter().try_for_each(|it| self.add_object(it)),
            (_, Some(geometry), _) => {
                let selectors = properties::selectors(&object.id, &object.properties);
                let label = self.drawing.labels.add(LabelId::default(), selectors);
                add_geometry(&mut self.drawing, geometry, label)
            }
            (.., Some("Feature")) => {
                self.drawing
                    .warnings
                    .skip(1, Noun("feature with no geometry", "features with no geometry"));
                Ok(())
            }
            (.., Some("FeatureCollection")) => Err("the collection has no \"features\"".to_owned()),
            (.., Some(other)) => Err(format!("expected a Feature, not a {}", text::quoted(other))),
            (.., None) => Err("this is not GeoJSON: an object has no \"type\"".to_owned()),
        }
    }
}

/// The parser refuses the empty point that GEOS and GDAL write, so that becomes an empty polygon.
fn geometry<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Geometry>, D::Error> {
    fn mend(value: &mut Value) {
        if value["type"] == "Point" && value["coordinates"].as_array().is_some_and(Vec::is_empty) {
            value["type"] = "Polygon".into();
        }
        value
            .get_mut("geometries")
            .and_then(Value::as_array_mut)
            .into_iter()
            .flatten()
            .for_each(mend);
    }
    let mut value = Value::deserialize(deserializer)?;
    mend(&mut value);
    Option::deserialize(value).map_err(D::Error::custom)
}

fn add_geometry(drawing: &mut Drawing, geometry: Geometry, label: LabelId) -> Result<(), String> {
    let mut add = |paint, chains: &[Vec<Position>]| {
        let positions = |chain: &Vec<Position>| chain.iter().map(position).collect();
        drawing.add(paint, chains.iter().map(positions).collect::<Result<_, _>>()?, label)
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
            geometries.into_iter().try_for_each(|member| add_geometry(drawing, member, label))?;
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

/// The same objects one after another on the same lines, without a list round them or separators
/// between them. The parser does not count the nesting of what it passes over, so that is checked here.
fn as_sequence(json: &str) -> Result<String, TextError> {
    let (mut depth, mut is_quoted, mut is_escaped) = (0_usize, false, false);
    let (mut sequence, mut is_list) = (String::with_capacity(json.len()), false);
    for (offset, mut character) in json.char_indices() {
        match character {
            // A text that was cut short in the middle of an emoji is no fault of the geometry.
            'u' if is_escaped && is_lone_surrogate(json, offset) => {
                (is_escaped, character) = (false, '/')
            }
            _ if is_escaped => is_escaped = false,
            '\\' => is_escaped = true,
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            '[' if depth == 0 && !is_list => (is_list, character) = (true, ' '),
            ']' if depth == 0 && is_list => (is_list, character) = (false, ' '),
            ',' | RECORD_SEPARATOR if depth == 0 => character = ' ',
            '[' | '{' => depth += 1,
            ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth + usize::from(is_list) > NESTING_LIMIT {
            return Err(too_deep(line_of(json, offset)));
        }
        sequence.push(character);
    }
    match is_list {
        true => Err(TextError::new(line_of(json, json.trim_end().len()), "the file is cut off")),
        false => Ok(sequence),
    }
}

/// Of the escape whose `u` stands at this offset.
fn is_lone_surrogate(json: &str, offset: usize) -> bool {
    let unit = |at: usize| {
        u16::from_str_radix(json.get(at.checked_sub(1)?..at + 5)?.strip_prefix("\\u")?, 16).ok()
    };
    match unit(offset) {
        Some(0xd800..=0xdbff) => !matches!(unit(offset + 6), Some(0xdc00..=0xdfff)),
        Some(0xdc00..=0xdfff) => !matches!(unit(offset.saturating_sub(6)), Some(0xd800..=0xdbff)),
        _ => false,
    }
}
