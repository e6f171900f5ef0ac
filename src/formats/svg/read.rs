//! From the text of an SVG file to a drawing.

use std::panic::{AssertUnwindSafe, catch_unwind};

use glam::{DVec3, DVec4, Vec4Swizzles};
use usvg::roxmltree::Document;
use usvg::{ImageHrefResolver, Options, Resolvers, Tree};

use super::expansion::{ExpansionCost, too_many_copies};
use super::normalise::normalise;
use super::page::Page;
use super::walk::Walker;
use super::{DECOR_CLASS, FLOOR_ID, verbatim, xml};
use crate::formats::drawing::Drawing;
use crate::formats::source::{Content, Source};
use crate::level::TextError;

/// What is left out when paint is ignored, before usvg spends any work on it. Nothing in a file
/// overrules `*`.
const LEFT_OUT: &str = "
    * { marker: none !important; mask: none !important; filter: none !important }
    image { display: none !important }";
/// With no page, usvg would make up a size for such a backdrop.
const PAGELESS_BACKDROP: &str = r#"rect[width="100%"][height="100%"] { display: none }"#;

pub(in crate::formats) fn read(source: &Source) -> Result<Content, TextError> {
    let text = source.text()?;
    let text = xml::without_late_declaration(&text);
    let document = xml::parse(&text)?;
    let (cost, page) = (ExpansionCost::of(&document)?, Page::of(&document));
    // The strokes in our own pictures only show where the obstacles end.
    let is_ours = document.descendants().any(|node| node.attribute("id") == Some(FLOOR_ID));
    let is_painted = !source.options.ignores_paint && !is_ours;

    let mut drawing = Drawing::default();
    let (text, elements, style_sheet) = if is_painted {
        let normalised = normalise(&document, &page, &mut drawing)?;
        let background =
            DVec4::from(normalised.background.unwrap_or_default().map(f64::from)) / 255.0;
        drawing.ground = Some(DVec3::ONE.lerp(background.xyz(), background.w));
        (normalised.text, normalised.elements, None)
    } else {
        let (text, elements) = verbatim::with_ids(&document, &page, &mut drawing.labels);
        let backdrop = if page.is_given() { "" } else { PAGELESS_BACKDROP };
        (text, elements, Some(format!("{LEFT_OUT} .{DECOR_CLASS} {{ display: none }} {backdrop}")))
    };
    let (root_line, pixel) = (xml::line_of_node(document.root_element()), page.pixel(&document));
    drop(document);
    let tree = resolve(&text, style_sheet, root_line)?;

    let extent = page.extent(&tree);
    let mut walker = Walker::new(&mut drawing, &elements, &tree, extent, pixel);
    walker.walk(&tree).map_err(|cause| TextError::new(None, cause))?;
    let (shown, floor) = (walker.shown, walker.floor);
    cost.report(shown, is_painted, &mut drawing.warnings);
    drawing.page = floor.or(extent);
    drawing.skips_backdrop = drawing.page.is_some() || shown > 1;
    drawing.mirror();
    Ok(Content::Drawing(drawing))
}

/// The text is our own rewriting of the file, so its lines mean nothing to the user.
fn resolve(text: &str, style_sheet: Option<String>, root_line: usize) -> Result<Tree, TextError> {
    let without_line = |fault: TextError| TextError::new(None, fault.cause());
    let document: Document = xml::parse(text).map_err(without_line)?;
    if style_sheet.is_none() {
        // Variables and selectors may have made references that the file's text does not show.
        ExpansionCost::of(&document).map_err(without_line)?;
    }
    let options = Options { style_sheet, ..Options::default() };
    // The default resolvers would open the files that images name.
    let image_href = ImageHrefResolver {
        resolve_data: Box::new(|_, _, _, _| None),
        resolve_string: Box::new(|_, _, _| None),
    };
    let build = || Tree::from_xmltree(&document, &options, &Resolvers { image_href });
    let out_of_range =
        |_| TextError::new(None, "a size or a transform is out of the range of numbers");
    // usvg panics where a size comes to zero or to infinity in single precision, which no check of
    // the file's own numbers could foresee.
    catch_unwind(AssertUnwindSafe(build)).map_err(out_of_range)?.map_err(|error| match error {
        usvg::Error::InvalidSize => {
            TextError::new(root_line, "the page's width and height must be finite and above 0")
        }
        usvg::Error::ParsingFailed(usvg::roxmltree::Error::NodesLimitReached) => too_many_copies(),
        other => TextError::new(None, other),
    })
}
