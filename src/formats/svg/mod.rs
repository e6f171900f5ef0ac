//! SVG in. usvg resolves styles, units and references; here its paths become figures.
//!
//! A unit is one of the root's `viewBox`, or a pixel if it has none.

mod arcs;
mod census;
mod curves;
mod effects;
mod guard;
mod page;
mod relative;
mod shapes;
mod style_sheet;
mod xml;

use glam::DVec2;
use usvg::{ImageHrefResolver, Options, Resolvers, Tree};

use super::drawing::{Drawing, Extent};
use crate::level::TextError;
use census::Census;
use page::Page;

pub(super) const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";
/// The class of what our own pictures show besides the obstacles.
pub(super) const DECOR_CLASS: &str = "wiggle-room-decor";
/// The id of the rectangle that, in our own pictures, stands for the bounds.
pub(super) const FLOOR_ID: &str = "wiggle-room-floor";

/// What is left out before usvg spends any work on it. Nothing in a file overrules `*`.
const LEFT_OUT: &str = "
    * { marker: none !important; mask: none !important; filter: none !important }
    image { display: none !important }";
/// With no page, usvg would make up a size for such a backdrop.
const PAGELESS_BACKDROP: &str = r#"rect[width="100%"][height="100%"] { display: none }"#;

pub(super) fn read(text: &str) -> Result<Drawing, TextError> {
    let text = xml::without_late_declaration(text);
    let document = xml::parse(&text)?;
    let census = Census::take(&document)?;
    let page = Page::of(&document);
    let tree = match page.in_user_units(&document) {
        Some(text) => resolve(&xml::parse(&text)?, &page),
        None => resolve(&document, &page),
    }?;

    let sheet = page.extent(&tree);
    let traced = shapes::trace(&tree, sheet).map_err(|cause| TextError::new(None, cause))?;
    let mut drawing = traced.drawing;
    census.report(traced.shown, &mut drawing.notes);
    drawing.page = traced.floor.or(sheet);
    drawing.skips_backdrop = drawing.page.is_some() || drawing.figures.len() > 1;
    // Mirrored within the page, which so keeps its coordinates.
    if let Some(Extent { min, max }) = drawing.page.or_else(|| drawing.extent()) {
        drawing.move_places(|place| DVec2::new(place.x, min.y + max.y - place.y));
    }
    Ok(drawing)
}

fn resolve(document: &usvg::roxmltree::Document, page: &Page) -> Result<Tree, TextError> {
    let backdrop = if page.is_given() { "" } else { PAGELESS_BACKDROP };
    let style_sheet = format!("{LEFT_OUT} .{DECOR_CLASS} {{ display: none }} {backdrop}");
    let options = Options { style_sheet: Some(style_sheet), ..Options::default() };
    // The default resolvers would open the files that images name.
    let image_href = ImageHrefResolver {
        resolve_data: Box::new(|_, _, _, _| None),
        resolve_string: Box::new(|_, _, _| None),
    };
    let build = || Tree::from_xmltree(document, &options, &Resolvers { image_href });
    let out_of_range =
        || TextError::new(None, "a size or a transform is out of the range of numbers");
    guard::without_panic(build).ok_or_else(out_of_range)?.map_err(|error| match error {
        usvg::Error::InvalidSize => TextError::new(
            xml::line_of_node(document.root_element()),
            "the page's width and height must be finite and above 0",
        ),
        usvg::Error::ParsingFailed(usvg::roxmltree::Error::NodesLimitReached) => TextError::new(
            None,
            "a `use` refers to itself, or takes the elements past the limit of 1 million",
        ),
        other => TextError::new(None, other),
    })
}
