//! Reads one WKT geometry a line.

use std::str::FromStr;

use wkt::Wkt;
use wkt::types::{Coord, LineString, Polygon};

use super::{Entry, Form, Shape};
use crate::formats::wkt_lines;
use crate::geometry::Point;
use crate::level::{NESTING_LIMIT, TextError};
use crate::planning::limits;

pub(super) fn read_entries(text: &str) -> Result<Vec<Entry>, TextError> {
    let mut corners = 0;
    let entry = |(line, text)| {
        let shapes = read_shapes(text).map_err(|cause| TextError::new(line, cause))?;
        corners += shapes.iter().flat_map(Shape::corners).count();
        limits::check_corners(corners).map_err(|cause| TextError::new(line, cause))?;
        Ok(Entry { line: Some(line), shapes })
    };
    wkt_lines(text).map(entry).collect()
}

pub(super) fn read_shapes(text: &str) -> Result<Vec<Shape>, String> {
    let text = without_wrapping(text).to_ascii_uppercase();
    check_brackets(&text)?;
    // An arc's points are written as a line's are.
    let arcs = text.strip_prefix("CIRCULARSTRING").map(|points| format!("LINESTRING{points}"));
    let geometry = Wkt::<f64>::from_str(arcs.as_deref().unwrap_or(&text));
    let mut shapes = Vec::new();
    collect(&geometry.map_err(|why| format!("this is not a WKT geometry: {why}"))?, &mut shapes)?;
    match (arcs, shapes.first()) {
        (Some(_), Some(line)) => split_arcs(&line.rings[0]),
        _ => Ok(shapes),
    }
}

/// Databases and spreadsheets put quotes, an SRID or a parting mark round a geometry.
fn without_wrapping(text: &str) -> &str {
    let text = text.trim_matches(|it: char| it.is_whitespace() || "\"',;".contains(it));
    let is_srid = |head: &str| head.get(..5).is_some_and(|it| it.eq_ignore_ascii_case("SRID="));
    text.split_once(';').filter(|(head, _)| is_srid(head)).map_or(text, |(_, rest)| rest.trim())
}

/// The reader calls itself for each bracket. It would stop at the end of the first geometry, and
/// say nothing of the rest.
fn check_brackets(text: &str) -> Result<(), String> {
    let mut depth = 0;
    for (offset, byte) in text.bytes().enumerate() {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        if depth > NESTING_LIMIT as i32 {
            return Err(format!("brackets are nested deeper than the limit of {NESTING_LIMIT}"));
        } else if byte == b')' && depth <= 0 && offset + 1 < text.len() {
            return Err("something follows the geometry: a line holds only one".to_owned());
        }
    }
    match depth {
        0 => Ok(()),
        _ => Err("the brackets do not match: a geometry must be on one line".to_owned()),
    }
}

fn collect(geometry: &Wkt<f64>, shapes: &mut Vec<Shape>) -> Result<(), String> {
    let single = |it: &wkt::types::Point<f64>| it.coord().map(raised_point);
    let found: Vec<Option<Result<Shape, String>>> = match geometry {
        Wkt::Point(one) => vec![single(one)],
        Wkt::LineString(one) => vec![line(one)],
        Wkt::Polygon(one) => vec![polygon(one)],
        Wkt::MultiPoint(many) => many.points().iter().map(single).collect(),
        Wkt::MultiLineString(many) => many.line_strings().iter().map(line).collect(),
        Wkt::MultiPolygon(many) => many.polygons().iter().map(polygon).collect(),
        Wkt::GeometryCollection(many) => {
            return many.geometries().iter().try_for_each(|it| collect(it, shapes));
        }
    };
    found.into_iter().flatten().try_for_each(|shape| shape.map(|shape| shapes.push(shape)))
}

fn point(position: &Coord<f64>) -> Result<Point, String> {
    limits::point(position.x, position.y).map_err(|error| error.to_string())
}

fn raised_point(position: &Coord<f64>) -> Result<Shape, String> {
    let height =
        limits::point(position.z.unwrap_or(0.0), 0.0).map_err(|error| error.to_string())?.x();
    Ok(Shape { height, ..Shape::new(Form::Point, [point(position)?]) })
}

fn points(line: &LineString<f64>) -> Result<Vec<Point>, String> {
    line.coords().iter().map(point).collect()
}

/// `None` if it is empty, here and below.
fn line(line: &LineString<f64>) -> Option<Result<Shape, String>> {
    match line.coords().len() {
        0 => None,
        1 => Some(Err("a line needs at least two points".to_owned())),
        _ => Some(points(line).map(|points| Shape::new(Form::Line, points))),
    }
}

fn polygon(polygon: &Polygon<f64>) -> Option<Result<Shape, String>> {
    let open = |ring| points(ring).map(|corners| crate::geometry::ring::without_repeats(&corners));
    let rings = polygon.rings().iter().filter(|ring| !ring.coords().is_empty()).map(open);
    let shape = rings.collect::<Result<_, _>>().map(|rings| Shape {
        form: Form::Polygon,
        rings,
        height: 0,
    });
    Some(shape).filter(|shape| !shape.as_ref().is_ok_and(|it| it.rings.is_empty()))
}

fn split_arcs(points: &[Point]) -> Result<Vec<Shape>, String> {
    match points.len() % 2 {
        1 => Ok(points.windows(3).step_by(2).map(|arc| Shape::new(Form::Arc, arc)).collect()),
        _ => {
            Err("a CIRCULARSTRING has 3, 5, 7 or more points: two for each arc, and one".to_owned())
        }
    }
}
