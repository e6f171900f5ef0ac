//! Where a `use` leads, and how it places its copy.

use std::fmt::Write;

use glam::DVec2;
use usvg::roxmltree::Node;

use super::css::{self, Properties};

pub(super) fn href<'a>(node: Node<'a, '_>) -> Option<&'a str> {
    let links = node.attributes().filter(|it| it.name() == "href");
    links.min_by_key(|it| it.namespace().is_some()).map(|it| it.value().trim())
}

/// Turns the `x` and `y` of a `use` into a transform, and returns the size that it gives its target.
pub(super) fn place_copy(target: Node, attributes: &mut Properties, viewport: DVec2) -> Properties {
    let mut offset = |name, whole| attributes.remove(name).and_then(|it| css::length(&it, whole));
    let [x, y] = [offset("x", viewport.x), offset("y", viewport.y)].map(Option::unwrap_or_default);
    _ = write!(attributes.entry("transform".to_owned()).or_default(), " translate({x:?} {y:?})");
    let kind = target.tag_name().name();
    let size = |name: &str| {
        let whole = || (kind == "symbol" && !target.has_attribute(name)).then(|| "100%".to_owned());
        Some((name.to_owned(), attributes.remove(name).or_else(whole)?))
    };
    let has_viewport = matches!(kind, "svg" | "symbol");
    ["width", "height"].into_iter().filter(|_| has_viewport).filter_map(size).collect()
}
