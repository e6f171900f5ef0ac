//! Clip paths, masks, gradients and patterns. usvg compares each that it makes with all others, and the
//! stops of a gradient likewise.

use usvg::roxmltree::Node;

use super::xml::line_of_node;
use crate::level::TextError;

const EFFECT_LIMIT: usize = 50_000;
const STOP_LIMIT: usize = 1_000;

pub(super) fn check_count(effects: usize) -> Result<(), TextError> {
    let cause = "the clip paths, masks, gradients and patterns are past the limit of 50,000";
    (effects <= EFFECT_LIMIT).then_some(()).ok_or_else(|| TextError::new(None, cause))
}

pub(super) fn check_stops(element: Node) -> Result<(), TextError> {
    let cause = "a gradient's stops are past the limit of 1,000";
    match is_gradient(element) && element.children().filter(Node::is_element).count() > STOP_LIMIT {
        true => Err(TextError::new(line_of_node(element), cause)),
        false => Ok(()),
    }
}

pub(super) fn is_gradient(element: Node) -> bool {
    matches!(element.tag_name().name(), "linearGradient" | "radialGradient")
}

pub(super) fn is_effect(element: Node) -> bool {
    is_gradient(element) || matches!(element.tag_name().name(), "clipPath" | "mask" | "pattern")
}

/// Such an effect is made anew for each shape that has it.
pub(super) fn is_sized_by_its_user(effect: Node) -> bool {
    if effect.attribute("maskContentUnits") == Some("objectBoundingBox") {
        return true;
    }
    let units = ["clipPathUnits", "gradientUnits", "maskUnits", "patternUnits"];
    match units.into_iter().find_map(|name| effect.attribute(name)) {
        Some(units) => units != "userSpaceOnUse",
        None => effect.tag_name().name() != "clipPath",
    }
}

pub(super) fn clips_its_content(element: Node) -> bool {
    matches!(element.tag_name().name(), "svg" | "symbol")
        && !element.attributes().any(|it| it.value().contains("visible"))
}
