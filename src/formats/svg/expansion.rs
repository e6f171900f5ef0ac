//! What a document comes to once its references are followed, counted without following them twice.
//! usvg copies what is referred to, so a small file could keep it busy for ever.

use std::collections::HashMap;

use usvg::roxmltree::{Document, Node, NodeId};

use super::effects::{self, clips_its_content, is_effect, is_gradient, is_sized_by_its_user};
use super::style_cost::{StyleCost, links};
use super::xml::{GROWTH_LIMIT, is_svg, line_of_node};
use super::{DECOR_CLASS, arcs};
use crate::formats::drawing::{Noun, Warnings};
use crate::level::{NESTING_LIMIT, TextError, too_deep};
use crate::planning::limits;

/// That of usvg.
pub(super) const ELEMENT_LIMIT: usize = 1_000_000;
/// What a copy of an element costs besides its attributes, in bytes. This allows a quarter of a million
/// copies, which usvg makes in under two seconds.
pub(super) const ELEMENT_COST: usize = 250;
/// The same for a comment or a text between elements, and for a piece of an arc.
const NODE_COST: usize = 1;
const PIECE_COST: usize = 8;
pub(super) const SHAPES: [&str; 7] =
    ["path", "rect", "circle", "ellipse", "line", "polyline", "polygon"];
/// What takes on the content of the element that its `href` names.
const COPIERS: [&str; 4] = ["use", "pattern", "linearGradient", "radialGradient"];
/// What shows only where it is referred to.
const DEFINITIONS: [&str; 6] = ["defs", "symbol", "clipPath", "mask", "pattern", "marker"];

/// Of an element, with all that it holds and refers to.
#[derive(Clone, Copy, Default)]
pub(super) struct ExpansionCost {
    elements: usize,
    /// The bytes of the elements that are written out in it, and of those that are copied into it.
    written: usize,
    copied: usize,
    depth: usize,
    /// The clip paths, gradients and patterns that usvg makes for it.
    effects: usize,
    /// The shapes, copies too, with a radius in `%` or `em`.
    relative_circles: usize,
    shapes: usize,
    texts: usize,
    images: usize,
    markers: usize,
    masks: usize,
}

impl ExpansionCost {
    /// Refuses a document that is nested too deep or grows too large.
    pub(super) fn of(document: &Document) -> Result<Self, TextError> {
        let mut by_id = HashMap::<_, Vec<_>>::new();
        for (id, node) in document.descendants().filter_map(|it| Some((it.attribute("id")?, it))) {
            by_id.entry(id).or_default().push(node);
        }
        let elements = document.descendants().filter(|&node| is_svg(node)).count();
        if elements > ELEMENT_LIMIT {
            return Err(TextError::new(None, "the elements are past the limit of 1 million"));
        }
        let sheet = StyleCost::of(document);
        // Counting has to look at the rules too.
        sheet.check_work(elements, 1)?;
        let mut counter = Counter { by_id, sheet, known: HashMap::new(), arc_pieces: 0 };
        let cost = counter.count(document.root_element(), 1)?;
        effects::check_count(cost.effects)?;
        if cost.relative_circles > 0 {
            let pieces = arcs::most_relative_pieces(document, cost.depth);
            limits::check_corners(pieces.saturating_mul(cost.relative_circles)).map_err(
                |cause| {
                    TextError::new(
                        None,
                        format!("at the size that % or em may give circles, {cause}"),
                    )
                },
            )?;
        }
        counter.sheet.check_work(cost.elements, cost.depth).map(|()| cost)
    }

    /// Notes what was left out, given how many shapes were not.
    pub(super) fn report(self, shown: usize, heeds_masks: bool, warnings: &mut Warnings) {
        warnings.skip(self.texts, Noun("text", "texts"));
        warnings.skip(self.images, Noun("image", "images"));
        warnings.skip(self.markers, Noun("marker", "markers"));
        let masks = if heeds_masks { 0 } else { self.masks };
        warnings.skip(masks, Noun("mask (not what it hides)", "masks (not what they hide)"));
        let unseen = Noun("hidden, empty or malformed shape", "hidden, empty or malformed shapes");
        warnings.skip(self.shapes.saturating_sub(shown), unseen);
    }

    fn of_one(element: Node) -> Self {
        let name = element.tag_name().name();
        let is = |kind| usize::from(name == kind);
        let attributes = element.attributes().filter(|_| name != "image");
        let values = attributes.map(|it| it.name().len() + it.value().len()).sum::<usize>();
        Self {
            elements: 1,
            written: ELEMENT_COST + values + NODE_COST * element.children().count(),
            effects: usize::from(is_effect(element) || clips_its_content(element)),
            relative_circles: usize::from(arcs::has_relative_radius(element)),
            copied: 0,
            depth: 1,
            shapes: usize::from(SHAPES.contains(&name)),
            texts: is("text") + is("flowRoot") + is("foreignObject"),
            images: is("image"),
            markers: is("marker"),
            masks: is("mask"),
        }
    }

    fn hold(&mut self, inner: Self) {
        self.elements += inner.elements;
        self.written += inner.written;
        self.effects += inner.effects;
        self.relative_circles += inner.relative_circles;
        self.copied += inner.copied;
        self.depth = self.depth.max(inner.depth + 1);
        self.markers += inner.markers;
        self.masks += inner.masks;
    }

    fn copy(&mut self, other: Self, times: usize) {
        self.copied += (other.written + other.copied) * times;
        self.relative_circles += other.relative_circles * times;
        self.depth = self.depth.max(other.depth + 1);
    }

    fn show(&mut self, inner: Self) {
        self.shapes += inner.shapes;
        self.texts += inner.texts;
        self.images += inner.images;
    }
}

pub(super) fn multiplies(element: Node) -> TextError {
    TextError::new(
        line_of_node(element),
        "`use` and other references multiply past the limit of 64 MB",
    )
}

pub(super) fn too_many_copies() -> TextError {
    TextError::new(
        None,
        "a `use` refers to itself, or takes the elements past the limit of 1 million",
    )
}

struct Counter<'a> {
    /// Where an id is repeated, usvg takes the first for a `use` and the last for a `url(…)`.
    by_id: HashMap<&'a str, Vec<Node<'a, 'a>>>,
    sheet: StyleCost<'a>,
    known: HashMap<NodeId, ExpansionCost>,
    arc_pieces: usize,
}

impl<'a> Counter<'a> {
    fn count(&mut self, element: Node<'a, 'a>, level: usize) -> Result<ExpansionCost, TextError> {
        let cost = match self.known.get(&element.id()) {
            _ if level > NESTING_LIMIT => return Err(too_deep(line_of_node(element))),
            Some(&known) => known,
            None => {
                // usvg breaks a circle of references, so meeting the element again adds nothing.
                self.known.insert(element.id(), ExpansionCost::default());
                let cost = self.count_anew(element, level)?;
                self.known.insert(element.id(), cost);
                cost
            }
        };
        match level + cost.depth > NESTING_LIMIT + 1 {
            true => Err(too_deep(line_of_node(element))),
            false => Ok(cost),
        }
    }

    fn count_anew(
        &mut self,
        element: Node<'a, 'a>,
        level: usize,
    ) -> Result<ExpansionCost, TextError> {
        let pieces = arcs::pieces(element)?;
        self.arc_pieces += pieces;
        limits::check_corners(self.arc_pieces).map_err(|cause| TextError::new(None, cause))?;
        effects::check_stops(element)?;
        let mut cost = ExpansionCost::of_one(element);
        cost.written += PIECE_COST * pieces;
        let check = |cost: &ExpansionCost| match cost.copied > GROWTH_LIMIT {
            true => Err(multiplies(element)),
            false => Ok(()),
        };
        for child in element.children().filter(Node::is_element) {
            let inner = self.count(child, level + 1)?;
            cost.hold(inner);
            let is_decor = child.attribute("class") == Some(DECOR_CLASS);
            if is_svg(child) && !is_decor && !DEFINITIONS.contains(&child.tag_name().name()) {
                cost.show(inner);
            }
            check(&cost)?;
        }
        for target in self.targets(element) {
            let other = self.count(target, level + 1)?;
            // Whatever the element holds may inherit its paint.
            let is_paint =
                is_effect(target) && !matches!(target.tag_name().name(), "clipPath" | "mask");
            let users = if is_paint { cost.elements } else { 1 };
            let is_shared = is_effect(target) && !is_sized_by_its_user(target);
            let is_free = is_shared && is_gradient(target) && !is_gradient(element);
            cost.copy(other, if is_free { 0 } else { users });
            cost.effects += if is_shared { 0 } else { other.effects * users };
            if element.tag_name().name() == "use" && !is_effect(target) {
                cost.elements += other.elements;
                cost.show(other);
            }
            check(&cost)?;
        }
        Ok(cost)
    }

    /// What usvg copies for an element: what it uses, then its clip paths and paints.
    fn targets(&self, element: Node<'a, 'a>) -> Vec<Node<'a, 'a>> {
        let named = |id: &str| self.by_id.get(id).map_or(&[][..], Vec::as_slice);
        let hrefs = element.attributes().filter(|it| it.name() == "href");
        let hrefs = hrefs.filter(|_| COPIERS.contains(&element.tag_name().name()));
        let used = hrefs.filter_map(|it| named(it.value().trim().strip_prefix('#')?).first());
        let own = element.attributes().flat_map(|it| links(it.value()));
        let linked = own.chain(self.sheet.links(element)).filter_map(|id| named(id).last());
        used.chain(linked.filter(|&&target| is_effect(target))).copied().collect()
    }
}
