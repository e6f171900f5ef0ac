//! The text for usvg when paint is ignored: the file's own, with an id for each element.

use std::collections::HashMap;

use usvg::roxmltree::Document;

use super::elements::{Element, Elements, label};
use super::page::Page;
use super::xml::is_svg;
use crate::formats::drawing::Labels;

pub(super) fn with_ids(
    document: &Document,
    page: &Page,
    labels: &mut Labels,
) -> (String, Elements) {
    let (text, root) = (document.input_text(), document.root_element());
    let (mut elements, mut known) = (Elements::default(), HashMap::new());
    let overruled = root.attributes().filter(|it| page.overrules(it.name()));
    let mut edits: Vec<_> = overruled.map(|it| (it.range(), String::new())).collect();
    for node in root.descendants().filter(|&node| is_svg(node)) {
        let parent = node.parent().and_then(|it| known.get(&it.id()).copied());
        let label = label(node, parent.unwrap_or_default(), labels);
        known.insert(node.id(), label);
        // An element from an entity stands before the root, and is left as it is.
        let start = node.range().start;
        if node.has_attribute("id") {
            elements.add(node.attribute("id"), Element::new(label));
        } else if start > root.range().start {
            let ends_name = |it: char| it.is_whitespace() || it == '/' || it == '>';
            let end = start + text[start..].find(ends_name).unwrap_or_default();
            edits.push((end..end, format!(" id='{}'", elements.add(None, Element::new(label)))));
        }
    }
    let (mut edited, mut copied) = (String::new(), 0);
    for (range, replacement) in edits {
        edited.extend([&text[copied..range.start], &replacement]);
        copied = range.end;
    }
    (edited + &text[copied..], elements)
}
