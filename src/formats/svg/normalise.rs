//! The text for usvg when a drawing is read as painted: styles are attributes, and each `use` is
//! a copy, since usvg would drop the ids within it.

use std::collections::HashMap;
use std::fmt::Write;

use glam::DVec2;
use quick_xml::escape::escape;
use svgtypes::PathParser;
use usvg::roxmltree::{Document, Node, NodeId};

use super::copies::{href, place_copy};
use super::css::{self, Properties, Transform};
use super::elements::{Element, Elements, ID_MARK, label};
use super::expansion::{ELEMENT_COST, ELEMENT_LIMIT, SHAPES, multiplies, too_many_copies};
use super::page::Page;
use super::style::{Inherited, Styler};
use super::xml::{GROWTH_LIMIT, is_svg, line_of_node};
use super::{DECOR_CLASS, SVG_NAMESPACE};
use crate::formats::drawing::{Drawing, LabelId, Noun};
use crate::level::{NESTING_LIMIT, TextError, too_deep};

const GROUPS: [&str; 6] = ["g", "a", "svg", "switch", "use", "symbol"];
/// What a `url(…)` names. It stays where it is defined, and is not copied.
const RESOURCES: [&str; 5] = ["clipPath", "mask", "pattern", "linearGradient", "radialGradient"];
const BAD_TRANSFORM: Noun = Noun("transform that cannot be read", "transforms that cannot be read");
const ANIMATION: Noun = Noun("animation or script", "animations or scripts");

pub(super) struct Normalised {
    pub(super) text: String,
    pub(super) elements: Elements,
    /// Of the root's CSS, or of a backdrop where there is no page for it to fill.
    pub(super) background: Option<[u8; 4]>,
}

pub(super) fn normalise<'a>(
    document: &'a Document<'a>,
    page: &Page,
    drawing: &mut Drawing,
) -> Result<Normalised, TextError> {
    let mut writer = Writer {
        styler: Styler::new(document, &mut drawing.warnings),
        done: Normalised { text: String::new(), elements: Elements::default(), background: None },
        page,
        drawing,
        open: Vec::new(),
        count: 0,
        malformed: HashMap::new(),
    };
    let inherited = Inherited::new(DVec2::splat(100.0));
    let context = Context {
        inherited,
        label: LabelId::default(),
        is_copy: false,
        is_template: false,
        resource: "",
    };
    writer.element(document.root_element(), context, Properties::new())?;

    writer.styler.report(&mut writer.drawing.warnings);
    if let Some(&first) = writer.malformed.values().min_by_key(|node| node.range().start) {
        writer.drawing.warnings.push(format!(
            "a fault in its data cuts {} short, as in a browser; the first is on line {}",
            Noun("path", "paths").counted(writer.malformed.len()),
            line_of_node(first)
        ));
    }
    Ok(writer.done)
}

#[derive(Clone)]
struct Context<'a> {
    inherited: Inherited,
    label: LabelId,
    is_copy: bool,
    /// Whether this lies in a `defs` or a `symbol`, where only resources matter.
    is_template: bool,
    /// The kind of resource that this lies in, or "".
    resource: &'a str,
}

struct Writer<'a, 'b> {
    styler: Styler<'a>,
    page: &'b Page,
    drawing: &'b mut Drawing,
    done: Normalised,
    /// The elements that are being written, outermost first.
    open: Vec<Node<'a, 'a>>,
    count: usize,
    malformed: HashMap<NodeId, Node<'a, 'a>>,
}

impl<'a> Writer<'a, '_> {
    /// `imposed` is what a `use` sets on its target.
    fn element(
        &mut self,
        node: Node<'a, 'a>,
        mut context: Context<'a>,
        imposed: Properties,
    ) -> Result<(), TextError> {
        let name = node.tag_name().name();
        let is_target = self.open.last().is_some_and(|it| it.tag_name().name() == "use");
        let is_graphic = SHAPES.contains(&name) || GROUPS.contains(&name) || name == "image";
        let is_definition = RESOURCES.contains(&name) || matches!(name, "defs" | "stop");
        let is_unused =
            context.is_template && (SHAPES.contains(&name) || matches!(name, "use" | "image"));
        let is_decor = node.attribute("class") == Some(DECOR_CLASS);
        if !is_svg(node)
            || is_decor
            || is_unused
            || !(is_graphic || is_definition && !context.is_copy)
        {
            return Ok(());
        }
        self.check_limits(node)?;
        let warnings = &mut self.drawing.warnings;
        let (mut attributes, variables) =
            self.styler.attributes(node, &mut context.inherited, warnings);
        attributes.extend(imposed);
        if is_graphic {
            context.label = label(node, context.label, &mut self.drawing.labels);
        } else if RESOURCES.contains(&name) {
            (context.resource, context.is_template) = (name, false);
        }
        context.is_template |= name == "defs" || name == "symbol" && !is_target;
        let tag = match name {
            "symbol" if is_target => "svg",
            "use" if context.resource != "clipPath" => "g",
            "image" => "rect",
            _ => name,
        };
        if self.adapt(node, &context, &mut attributes) {
            self.open.push(node);
            self.write(node, tag, context, attributes)?;
            self.open.pop();
        }
        self.styler.variables.leave(variables);
        Ok(())
    }

    fn check_limits(&mut self, node: Node) -> Result<(), TextError> {
        self.count += 1;
        let allowed = node.document().input_text().len() + GROWTH_LIMIT + ELEMENT_COST * self.count;
        if self.open.len() > NESTING_LIMIT {
            Err(too_deep(line_of_node(node)))
        } else if self.count > ELEMENT_LIMIT {
            Err(too_many_copies())
        } else if self.done.text.len() > allowed {
            Err(multiplies(node))
        } else {
            self.styler.budget.check()
        }
    }

    /// What single kinds of element need. Returns whether the element is to be written.
    fn adapt(
        &mut self,
        node: Node<'a, 'a>,
        context: &Context,
        attributes: &mut Properties,
    ) -> bool {
        let colour = |text: &String| context.inherited.colour(text);
        let background = attributes.remove("background-color");
        let fills_the_view = ["width", "height"]
            .iter()
            .all(|&side| attributes.get(side).is_some_and(|it| it == "100%"));
        let animates = |it: &Node| {
            let name = it.tag_name().name();
            name.starts_with("animate") || matches!(name, "set" | "script")
        };
        self.drawing.warnings.skip(node.children().filter(animates).count(), ANIMATION);
        match node.tag_name().name() {
            "svg" if self.open.is_empty() => {
                self.done.background = background.as_ref().and_then(colour);
                attributes.retain(|name, _| !self.page.overrules(name));
                attributes.insert("xmlns".to_owned(), SVG_NAMESPACE.to_owned());
            }
            "rect" if fills_the_view && !self.page.is_given() && context.resource.is_empty() => {
                let fill = attributes.get("fill").map_or(Some([0, 0, 0, 255]), colour);
                self.done.background = fill.or(self.done.background);
                return false;
            }
            // An image is not read, so in doubt a mask shows all and a pattern is ink.
            "image" => {
                let fill = match context.resource {
                    "mask" => "white",
                    "pattern" => "gray",
                    _ => return false,
                };
                attributes.extend(
                    [("fill", fill), ("stroke", "none")].map(|(a, b)| (a.into(), b.into())),
                );
            }
            "path" | "polygon" | "polyline" if is_cut_short(attributes) => {
                self.malformed.insert(node.id(), node);
            }
            _ => {}
        }
        true
    }

    fn write(
        &mut self,
        node: Node<'a, 'a>,
        tag: &str,
        mut context: Context<'a>,
        mut attributes: Properties,
    ) -> Result<(), TextError> {
        let is_use = node.tag_name().name() == "use";
        let own_box_transform = self.resolve_transform(&context, &mut attributes);
        let is_wrapped = own_box_transform.is_some();
        if is_wrapped {
            let wrapper = Element { transform: own_box_transform, ..Element::new(context.label) };
            let id = self.done.elements.add(None, wrapper);
            self.start("g", &[("id".to_owned(), id)].into());
        }
        attributes.remove("href");
        let id = attributes.remove("id").filter(|id| !id.contains(ID_MARK));
        let is_named = RESOURCES.contains(&tag)
            || context.resource == "clipPath"
                && self.open.iter().nth_back(1).is_some_and(|it| it.tag_name().name() == "use");
        let id = match is_named {
            true => id.unwrap_or_default(),
            false => self.done.elements.add(None, Element::of(tag, &attributes, context.label)),
        };
        attributes.insert("id".to_owned(), id);

        let mut imposed = Properties::new();
        let target = if is_use { self.target(node)? } else { None };
        if let Some(target) = target {
            imposed = place_copy(target, &mut attributes, context.inherited.viewport);
            context.inherited.enter_use();
            context.is_copy = true;
        } else if let Some(link) = href(node).filter(|_| !is_use) {
            attributes.insert("href".to_owned(), link.to_owned());
        }
        if tag == "svg" {
            context.inherited.viewport = self.viewport(&attributes, context.inherited.viewport);
        }
        match target {
            // A clip path may hold no group, so there the `use` stays, and names its own copy.
            Some(target) if tag == "use" => {
                let id = format!("copy-{}-of-a-clip", self.count);
                attributes.insert("href".to_owned(), format!("#{id}"));
                self.start("use", &attributes);
                self.done.text += "</use><defs>";
                imposed.insert("id".to_owned(), id);
                self.element(target, context, imposed)?;
                self.done.text += "</defs>";
            }
            _ => {
                self.start(tag, &attributes);
                if let Some(target) = target {
                    self.element(target, context, imposed)?;
                } else if !is_use {
                    for child in node.children() {
                        self.element(child, context.clone(), Properties::new())?;
                    }
                }
                _ = write!(self.done.text, "</{tag}>");
            }
        }
        self.done.text += if is_wrapped { "</g>" } else { "" };
        Ok(())
    }

    fn start(&mut self, tag: &str, attributes: &Properties) {
        let text = &mut self.done.text;
        _ = write!(text, "<{tag}");
        for (name, value) in attributes {
            _ = match name.as_str() {
                "class" => Ok(()),
                _ if name.starts_with("marker") || name.starts_with("data-") => Ok(()),
                // usvg takes this only from a style.
                "mix-blend-mode" => write!(text, " style=\"{name}:{}\"", escape(value)),
                _ => write!(text, " {name}=\"{}\"", escape(value)),
            };
        }
        text.push('>');
    }

    /// Makes the transform a matrix, or returns it if it has to wait for the bounding box.
    fn resolve_transform(
        &mut self,
        context: &Context,
        attributes: &mut Properties,
    ) -> Option<Transform> {
        // The root's turns about its middle by default, which usvg knows.
        if self.open.len() == 1 {
            return None;
        }
        let transform = Transform::take(attributes)?;
        match transform.matrix(DVec2::ZERO, context.inherited.viewport) {
            Some(_) if transform.is_of_own_box && context.resource != "clipPath" => {
                return Some(transform);
            }
            Some(matrix) => {
                let [a, b, c, d, e, f] = matrix.to_cols_array();
                let text = format!("matrix({a:?} {b:?} {c:?} {d:?} {e:?} {f:?})");
                attributes.insert("transform".to_owned(), text);
            }
            None => self.drawing.warnings.skip(1, BAD_TRANSFORM),
        }
        None
    }

    /// What a `use` shows. As in usvg, one that leads straight back to itself shows nothing, and a
    /// longer cycle is refused.
    fn target(&mut self, node: Node) -> Result<Option<Node<'a, 'a>>, TextError> {
        let id = href(node).and_then(|link| link.strip_prefix('#'));
        let Some(&target) = id.and_then(|id| self.styler.by_id.get(id)) else {
            self.drawing.warnings.skip(
                1,
                Noun("`use` of what is not in the file", "`use`s of what is not in the file"),
            );
            return Ok(None);
        };
        let cycle = self.open.iter().skip_while(|&&open| open != target);
        match cycle.filter(|it| it.tag_name().name() == "use").count() {
            0 => Ok(Some(target)),
            1 | 2 => Ok(None),
            _ => Err(too_many_copies()),
        }
    }

    fn viewport(&self, attributes: &Properties, outer: DVec2) -> DVec2 {
        let side = |name, whole| {
            attributes.get(name).and_then(|it| css::length(it, whole)).unwrap_or(whole)
        };
        match attributes.get("viewBox").and_then(|it| it.parse::<svgtypes::ViewBox>().ok()) {
            Some(view) => DVec2::new(view.w, view.h),
            None => DVec2::new(side("width", outer.x), side("height", outer.y)),
        }
    }
}

fn is_cut_short(attributes: &Properties) -> bool {
    let get = |name| attributes.get(name).map_or("", String::as_str);
    PathParser::from(get("d")).any(|segment| segment.is_err())
        || svgtypes::NumberListParser::from(get("points")).any(|number| number.is_err())
}
