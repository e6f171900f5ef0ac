//! From the text of an SVG file to a drawing.

use std::panic::{AssertUnwindSafe, catch_unwind};

use glam::DVec2;
use usvg::{ImageHrefResolver, Options, Resolvers, Tree};

use super::expansion::ExpansionCost;
use super::page::Page;
use super::{DECOR_CLASS, shapes, xml};
use crate::formats::Loaded;
use crate::formats::drawing::{Drawing, Extent};
use crate::formats::source::Source;
use crate::level::{Level, TextError};

/// What is left out before usvg spends any work on it. Nothing in a file overrules `*`.
const LEFT_OUT: &str = "
    * { marker: none !important; mask: none !important; filter: none !important }
    image { display: none !important }";
/// With no page, usvg would make up a size for such a backdrop.
const PAGELESS_BACKDROP: &str = r#"rect[width="100%"][height="100%"] { display: none }"#;

pub(in crate::formats) fn read(source: &Source) -> Result<Loaded<Level>, TextError> {
    parse(source.text)?.into_level(&source.name(), source.options)
}

fn parse(text: &str) -> Result<Drawing, TextError> {
    let text = xml::without_late_declaration(text);
    let document = xml::parse(&text)?;
    let cost = ExpansionCost::of(&document)?;
    let page = Page::of(&document);
    let tree = match page.in_user_units(&document) {
        Some(text) => resolve(&xml::parse(&text)?, &page),
        None => resolve(&document, &page),
    }?;

    let extent = page.extent(&tree);
    let traced = shapes::trace(&tree, extent).map_err(|cause| TextError::new(None, cause))?;
    let mut drawing = traced.drawing;
    cost.report(traced.shown, &mut drawing.warnings);
    drawing.page = traced.floor.or(extent);
    drawing.skips_backdrop = drawing.page.is_some() || drawing.figures.len() > 1;
    // Mirrored within the page, which so keeps its coordinates.
    if let Some(Extent { min, max }) = drawing.page.or_else(|| drawing.extent()) {
        drawing.map_positions(|position| DVec2::new(position.x, min.y + max.y - position.y));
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
        |_| TextError::new(None, "a size or a transform is out of the range of numbers");
    // usvg panics where a size comes to zero or to infinity in single precision, which no check of
    // the file's own numbers could foresee.
    catch_unwind(AssertUnwindSafe(build)).map_err(out_of_range)?.map_err(|error| match error {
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
