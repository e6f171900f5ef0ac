//! A radius in `%` or `em` is as large as some other element says, so only a bound is known.

use svgtypes::{Length, LengthUnit};
use usvg::roxmltree::{Document, Node};

/// Pixels in the largest absolute unit, the inch.
const LARGEST_UNIT: f64 = 96.0;
/// What a keyword such as `xx-large` multiplies by, at most.
const LARGEST_KEYWORD: f64 = 2.0;

/// How many times some other size a length is, unless it is absolute.
pub(super) fn factor(length: Length) -> Option<f64> {
    match length.unit {
        LengthUnit::Percent => Some(length.number / 100.0),
        LengthUnit::Em | LengthUnit::Ex => Some(length.number),
        _ => None,
    }
}

/// No viewport and no font is larger, if each of `depth` elements multiplies the one above it.
pub(super) fn largest_size(document: &Document, depth: usize) -> f64 {
    let (mut size, mut growth) = (LARGEST_UNIT, 1_f64);
    let is_parting = |it: char| !it.is_ascii_alphanumeric() && !".+-%".contains(it);
    for word in document.descendants().flat_map(sizes).flat_map(|it| it.split(is_parting)) {
        match word.parse::<Length>().map(|length| (factor(length), length.number)) {
            Ok((Some(factor), _)) => growth = growth.max(factor.abs()),
            Ok((None, number)) => size = size.max(number.abs() * LARGEST_UNIT),
            Err(_) if word.contains("large") => growth = growth.max(LARGEST_KEYWORD),
            Err(_) => {}
        }
    }
    size * growth.powi(depth as i32)
}

/// The values and declarations by which a node may size a viewport or a font.
fn sizes<'a>(node: Node<'a, '_>) -> impl Iterator<Item = &'a str> {
    let is_viewport = matches!(node.tag_name().name(), "svg" | "symbol" | "use");
    let viewport = ["viewBox", "width", "height"].into_iter().filter(move |_| is_viewport);
    let values = viewport.chain(["font-size"]).filter_map(move |name| node.attribute(name));
    let in_sheet = node.parent().is_some_and(|it| it.tag_name().name() == "style");
    let styles = node.attribute("style").into_iter().chain(node.text().filter(|_| in_sheet));
    values.chain(styles.flat_map(|it| it.split([';', '{', '}'])).filter(|it| it.contains("font")))
}
