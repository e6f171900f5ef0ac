//! usvg cuts an arc into more pieces the larger it is, and without end.

use usvg::roxmltree::Node;

use super::xml::line_of_node;
use crate::level::TextError;

/// Before the point.
const MOST_DIGITS: usize = 12;

/// Refuses an element that may hold a vast arc.
pub(super) fn check_size(element: Node) -> Result<(), TextError> {
    let data = element.attribute("d").filter(|data| data.contains(['a', 'A']));
    let mut values = ["r", "rx", "ry"].map(|it| element.attribute(it)).into_iter().chain([data]);
    match values.any(|value| value.is_some_and(has_vast_number)) {
        true => Err(TextError::new(
            line_of_node(element),
            "a number is out of range: those of circles and arcs have a limit of 12 digits",
        )),
        false => Ok(()),
    }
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
