//! usvg cuts an arc into more pieces the larger it is, and without end.

use svgtypes::{Length, SimplifyingPathParser};
use usvg::roxmltree::{Document, Node};

use super::relative;
use super::xml::line_of_node;
use crate::level::TextError;
use crate::planning::limits::OBSTACLE_CORNERS;

/// Before the point.
const MOST_DIGITS: usize = 12;

/// About how many pieces an element comes to, if it has arcs. Refuses one that may hold a vast arc.
pub(super) fn pieces(element: Node) -> Result<usize, TextError> {
    let data = element.attribute("d").filter(|data| data.contains(['a', 'A']));
    if radii(element).chain(data).any(has_vast_number) {
        return Err(TextError::new(
            line_of_node(element),
            "a number is out of range: those of circles and arcs have a limit of 12 digits",
        ));
    }
    let in_path = data.map_or(0, |data| {
        SimplifyingPathParser::from(data).map_while(Result::ok).take(OBSTACLE_CORNERS + 1).count()
    });
    let in_circle = |radius: Length| pieces_of_circle(radius.number);
    Ok(in_path + radii(element).flat_map(str::parse).map(in_circle).max().unwrap_or_default())
}

pub(super) fn has_relative_radius(element: Node) -> bool {
    relative_radii(element).next().is_some()
}

/// The most pieces of any circle with a relative radius, in a document of this depth.
pub(super) fn most_relative_pieces(document: &Document, depth: usize) -> usize {
    let factor = document.descendants().flat_map(relative_radii).fold(0.0, f64::max);
    pieces_of_circle(factor * relative::largest_size(document, depth))
}

fn radii<'a>(element: Node<'a, '_>) -> impl Iterator<Item = &'a str> {
    ["r", "rx", "ry"].map(|it| element.attribute(it)).into_iter().flatten()
}

fn relative_radii(element: Node) -> impl Iterator<Item = f64> {
    let radii = radii(element).filter(move |_| element.tag_name().name() != "radialGradient");
    radii.flat_map(str::parse).filter_map(relative::factor)
}

/// The error of a piece falls with the sixth power of its angle.
fn pieces_of_circle(radius: f64) -> usize {
    (11.2 * radius).powf(1.0 / 6.0).max(4.0) as usize
}

/// Numbers may run together, as in `1.5.5e9`, so the digits are counted and not parsed.
fn has_vast_number(value: &str) -> bool {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let exponent = |text: &str| {
        let text = text.trim_start_matches('+');
        text[..digits(text)].parse::<f64>().unwrap_or_default()
    };
    value.split(|it: char| !matches!(it, '0'..='9' | '.' | 'e' | 'E' | '+')).any(|run| {
        let whole = run.split('+').map(digits).max().unwrap_or_default();
        let exponent = run.split(['e', 'E']).skip(1).map(exponent).fold(0.0, f64::max);
        whole as f64 + exponent > MOST_DIGITS as f64
    })
}
