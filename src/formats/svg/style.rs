//! An element's attributes after the cascade, spelt as usvg understands them.

use std::collections::{BTreeSet, HashMap};

use glam::DVec2;
use usvg::roxmltree::{Document, Node};

use super::css::{self, Budget, Properties, StyleSheet, Variables};
use super::xml::is_svg;
use crate::formats::drawing::{Noun, Warnings};
use crate::formats::text::quoted;

/// What a colour that cannot be read becomes. Black would be floor on a black ground.
const INK: &str = "#7f7f81";
/// The properties that CSS may set and that bear on what is painted, with their initial values.
const PROPERTIES: [(&str, &str); 35] = [
    ("background", "transparent"),
    ("background-color", "transparent"),
    ("clip-path", "none"),
    ("clip-rule", "nonzero"),
    ("color", "black"),
    ("display", "inline"),
    ("fill", "black"),
    ("fill-opacity", "1"),
    ("fill-rule", "nonzero"),
    ("filter", "none"),
    ("font-size", "medium"),
    ("mask", "none"),
    ("mask-image", "none"),
    ("mask-type", "luminance"),
    ("mix-blend-mode", "normal"),
    ("opacity", "1"),
    ("overflow", "visible"),
    ("paint-order", "normal"),
    ("rotate", "none"),
    ("scale", "none"),
    ("stop-color", "black"),
    ("stop-opacity", "1"),
    ("stroke", "none"),
    ("stroke-dasharray", "none"),
    ("stroke-dashoffset", "0"),
    ("stroke-linecap", "butt"),
    ("stroke-linejoin", "miter"),
    ("stroke-miterlimit", "4"),
    ("stroke-opacity", "1"),
    ("stroke-width", "1"),
    ("transform", "none"),
    ("transform-box", "view-box"),
    ("transform-origin", "0 0"),
    ("translate", "none"),
    ("vector-effect", "none"),
];
const GEOMETRY: [&str; 10] = ["x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "d"];
const FILTER: Noun = Noun("filter (not what it changes)", "filters (not what they change)");
const CLIP_SHAPE: Noun =
    Noun("CSS clip shape (not what it hides)", "CSS clip shapes (not what they hide)");
const BAD_LENGTH: Noun = Noun("length that cannot be read", "lengths that cannot be read");

/// What an element hands down to its children.
#[derive(Clone)]
pub(super) struct Inherited {
    pub(super) viewport: DVec2,
    colour: [u8; 4],
    /// The fill and the stroke, and those of the `use` that this is copied into.
    paints: [std::rc::Rc<str>; 2],
    context_paints: [std::rc::Rc<str>; 2],
}

impl Inherited {
    pub(super) fn new(viewport: DVec2) -> Self {
        let (paints, context_paints) =
            (["black", "none"].map(Into::into), ["none"; 2].map(Into::into));
        Self { viewport, colour: [0, 0, 0, 255], paints, context_paints }
    }

    pub(super) fn enter_use(&mut self) {
        self.context_paints = self.paints.clone();
    }

    pub(super) fn colour(&self, text: &str) -> Option<[u8; 4]> {
        css::colour(text, self.colour)
    }
}

pub(super) struct Styler<'a> {
    pub(super) by_id: HashMap<&'a str, Node<'a, 'a>>,
    pub(super) variables: Variables,
    pub(super) budget: Budget,
    sheet: StyleSheet,
    unread_colours: BTreeSet<String>,
}

impl<'a> Styler<'a> {
    pub(super) fn new(document: &'a Document<'a>, warnings: &mut Warnings) -> Self {
        let mut by_id = HashMap::new();
        for node in document.descendants().filter(|&node| is_svg(node)) {
            node.attribute("id").map(|id| by_id.entry(id).or_insert(node));
        }
        let sheet = StyleSheet::of(document, warnings);
        let (variables, budget, unread_colours) = Default::default();
        Self { by_id, variables, budget, sheet, unread_colours }
    }

    /// Also returns the variables that the element defines, which the caller must leave.
    pub(super) fn attributes(
        &mut self,
        element: Node,
        inherited: &mut Inherited,
        warnings: &mut Warnings,
    ) -> (Properties, Vec<String>) {
        let declared = self.sheet.cascade(element, &self.budget);
        let defined = self.variables.enter(&declared, &self.budget);
        let is_shape = matches!(element.tag_name().name(), "rect" | "circle" | "ellipse" | "path");
        let applies = |name: &str| {
            initial_value(name).is_some()
                || name == "visibility"
                || is_shape && GEOMETRY.contains(&name)
        };
        let own =
            element.attributes().filter(|it| it.namespace().is_none() && it.name() != "style");
        let mut all: Properties =
            own.map(|it| (it.name().into(), it.value().trim().into())).collect();
        all.extend(declared.into_iter().filter(|(name, _)| applies(name)));
        for (name, alias) in [("mask", "mask-image"), ("background-color", "background")] {
            all.remove(alias).map(|value| all.entry(name.to_owned()).or_insert(value));
        }
        // In the order of their names, so `color` is known before `fill`, `stop-color` and `stroke`.
        all.retain(|name, value| {
            let computed = self.compute(name, std::mem::take(value), inherited, warnings);
            computed.map(|computed| *value = computed).is_some()
        });
        (all, defined)
    }

    pub(super) fn report(&self, warnings: &mut Warnings) {
        if !self.unread_colours.is_empty() {
            let list: Vec<_> = self.unread_colours.iter().map(String::as_str).collect();
            let list = list.join(", ");
            warnings.push(format!(
                "a colour that cannot be read counts as ink ({list}): --skip 'colour={INK}' drops it"
            ));
        }
    }

    /// `None` if the attribute is better left out.
    fn compute(
        &mut self,
        name: &str,
        mut value: String,
        inherited: &mut Inherited,
        warnings: &mut Warnings,
    ) -> Option<String> {
        let initial = initial_value(name);
        if initial.is_none() && name != "visibility" && !GEOMETRY.contains(&name) {
            return Some(value);
        }
        if value.contains('(') {
            value =
                self.variables.substitute(&value, &self.budget).unwrap_or(value).trim().to_owned();
        } else if name != "d" {
            value.make_ascii_lowercase();
        }
        match value.as_str() {
            "initial" => value = initial.unwrap_or("visible").to_owned(),
            "inherit" if matches!(name, "opacity" | "stop-color" | "stop-opacity") => {
                return Some(value);
            }
            "inherit" | "unset" | "revert" | "revert-layer" | "" => return None,
            _ => {}
        }
        match name {
            "color" => {
                let colour = self.colour(&value, inherited);
                inherited.colour = inherited.colour(&colour)?;
                Some(colour)
            }
            "stop-color" => Some(self.colour(&value, inherited)),
            "fill" | "stroke" => {
                let paint = self.paint(value, inherited);
                inherited.paints[usize::from(name == "stroke")] = paint.as_str().into();
                Some(paint)
            }
            "filter" => {
                warnings.skip(usize::from(value != "none"), FILTER);
                None
            }
            "clip-path" if value != "none" && !value.starts_with("url(") => {
                warnings.skip(1, CLIP_SHAPE);
                None
            }
            "d" => Some(match value.strip_prefix("path(") {
                Some(data) => data.trim_matches([')', '"', '\'', ' ']).to_owned(),
                None => value,
            }),
            _ if name.ends_with("opacity") => css::length(&value, 1.0).map(|it| it.to_string()),
            _ if name == "stroke-width" || GEOMETRY.contains(&name) => {
                let length = plain_length(name, value, inherited.viewport);
                warnings.skip(usize::from(length.is_none()), BAD_LENGTH);
                length
            }
            _ => Some(value),
        }
    }

    fn paint(&mut self, value: String, inherited: &Inherited) -> String {
        match value.as_str() {
            "none" | "currentcolor" => value.replace("color", "Color"),
            "context-fill" => inherited.context_paints[0].to_string(),
            "context-stroke" => inherited.context_paints[1].to_string(),
            _ => match value.strip_prefix("url(").and_then(|rest| rest.split_once(')')) {
                None => self.colour(&value, inherited),
                Some((link, fallback)) => {
                    let id = link.trim_matches([' ', '"', '\'']).strip_prefix('#');
                    match (id.filter(|id| self.by_id.contains_key(id)), fallback.trim()) {
                        (Some(id), _) => format!("url(#{id})"),
                        (None, "none") => "none".to_owned(),
                        (None, "") => self.colour(&value, inherited),
                        (None, fallback) => self.colour(fallback, inherited),
                    }
                }
            },
        }
    }

    fn colour(&mut self, value: &str, inherited: &Inherited) -> String {
        const MOST_NAMED: usize = 3;
        let Some(colour) = inherited.colour(value) else {
            if self.unread_colours.len() < MOST_NAMED {
                self.unread_colours.insert(quoted(value));
            }
            return INK.to_owned();
        };
        format!("#{:08x}", u32::from_be_bytes(colour))
    }
}

fn initial_value(name: &str) -> Option<&'static str> {
    PROPERTIES.binary_search_by_key(&name, |it| it.0).ok().map(|index| PROPERTIES[index].1)
}

/// A list of numbers, as text has for `x`, passes too.
fn plain_length(name: &str, value: String, viewport: DVec2) -> Option<String> {
    if value == "auto" || svgtypes::LengthListParser::from(value.as_str()).all(|it| it.is_ok()) {
        return Some(value);
    }
    let whole = match name {
        "x" | "cx" | "rx" | "width" => viewport.x,
        "y" | "cy" | "ry" | "height" => viewport.y,
        _ => viewport.length() / std::f64::consts::SQRT_2,
    };
    css::length(&value, whole).map(|length| length.to_string())
}
