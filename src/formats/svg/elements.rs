//! What usvg's tree forgets about an element. The tree keeps ids, so each element gets one.

use std::collections::HashMap;

use svgtypes::{PathParser, PathSegment};
use usvg::roxmltree::Node;

use super::css::{Properties, Transform};
use super::xml::is_svg;
use crate::formats::Selector;
use crate::formats::drawing::{LabelId, Labels};

/// No `url(…)` can name an id with this in it, so ours take no reference from the file's.
pub(super) const ID_MARK: char = ')';

pub(super) struct Element {
    pub(super) label: LabelId,
    /// Whether its curves stand for arcs of ellipses.
    pub(super) has_arcs: bool,
    /// With `vector-effect: non-scaling-stroke`, its stroke's width is in pixels on the screen.
    pub(super) has_fixed_stroke: bool,
    /// One that refers to the element's bounding box, which only usvg's tree knows.
    pub(super) transform: Option<Transform>,
}

impl Element {
    pub(super) fn new(label: LabelId) -> Self {
        Self { label, has_arcs: false, has_fixed_stroke: false, transform: None }
    }

    pub(super) fn of(tag: &str, attributes: &Properties, label: LabelId) -> Self {
        let is_arc = |segment| matches!(segment, Ok(PathSegment::EllipticalArc { .. }));
        let data = attributes.get("d").filter(|data| data.contains(['a', 'A']));
        Self {
            has_arcs: matches!(tag, "circle" | "ellipse" | "rect")
                || data.is_some_and(|data| PathParser::from(data.as_str()).any(is_arc)),
            has_fixed_stroke: attributes
                .get("vector-effect")
                .is_some_and(|it| it == "non-scaling-stroke"),
            ..Self::new(label)
        }
    }
}

#[derive(Default)]
pub(super) struct Elements(HashMap<String, Element>);

impl Elements {
    /// Returns the id, which is made up if none is given.
    pub(super) fn add(&mut self, id: Option<&str>, element: Element) -> String {
        let id = id.map_or_else(|| format!("{ID_MARK}{}", self.0.len()), str::to_owned);
        self.0.entry(id.clone()).or_insert(element);
        id
    }

    pub(super) fn get(&self, id: &str) -> Option<&Element> {
        self.0.get(id).filter(|_| !id.is_empty())
    }
}

/// Gives an element the selectors that choose it, below those of its parent.
pub(super) fn label(element: Node, parent: LabelId, labels: &mut Labels) -> LabelId {
    // The root holds everything, so it chooses nothing.
    if element.parent_element().is_none() {
        return parent;
    }
    let classes = element.attribute("class").unwrap_or_default().split_whitespace();
    let (layer, name) = match layer_name(element) {
        None => (None, editors_name(element)),
        layer => (layer, None),
    };
    let named = [("id", element.attribute("id")), ("label", name), ("layer", layer)];
    let named = named.into_iter().filter_map(|(key, value)| Some((key, value?)));
    let pairs = named.chain(classes.map(|class| ("class", class)));
    labels.add(parent, pairs.map(|(key, value)| Selector::new(key, value)))
}

/// Inkscape and LibreCAD mark their layers. Most other programs write each as a group in the root.
fn layer_name<'a>(element: Node<'a, '_>) -> Option<&'a str> {
    let is_outermost = element.parent_element().is_some_and(|it| it.parent_element().is_none());
    let is_group = is_svg(element) && element.tag_name().name() == "g";
    let is_layer = any_of(element, &["groupmode"]) == Some("layer") || is_outermost && is_group;
    let own_name = || editors_name(element).or(element.attribute("id")).filter(|_| is_layer);
    any_of(element, &["layername", "data-layer"]).or_else(own_name)
}

/// As Inkscape, Illustrator and Affinity keep a name that is no valid id.
fn editors_name<'a>(element: Node<'a, '_>) -> Option<&'a str> {
    any_of(element, &["label", "data-name"]).or(element.attribute(("http://www.serif.com/", "id")))
}

fn any_of<'a>(element: Node<'a, '_>, names: &[&str]) -> Option<&'a str> {
    element.attributes().find(|it| names.contains(&it.name())).map(|it| it.value())
}
