//! A rough reading of a file's CSS: enough to bound the work that it causes.

use std::collections::HashMap;

use usvg::roxmltree::{Document, Node};

/// How often selectors may be tried against elements.
const MATCH_LIMIT: f64 = 3e8;

#[derive(Default)]
pub(super) struct StyleSheet<'a> {
    /// The declarations that hold a `url(…)`, by a class, id or element name that their selector
    /// asks for, or else by "".
    linking: HashMap<&'a str, Vec<&'a str>>,
    selectors: usize,
    /// The most steps in one selector, as in `g g path`.
    longest: usize,
}

impl<'a> StyleSheet<'a> {
    pub(super) fn of(document: &'a Document) -> Self {
        let styles = document.descendants().filter(|node| node.tag_name().name() == "style");
        let texts = styles.flat_map(|style| style.children()).filter_map(|node| node.text());
        let rules = texts.flat_map(|text| text.split('}')).filter_map(|it| it.rsplit_once('{'));
        let mut sheet = Self::default();
        for (selectors, declarations) in rules {
            let is_linking = links(declarations).next().is_some();
            for selector in selectors.rsplit("*/").next().unwrap_or_default().split(',') {
                sheet.selectors += 1;
                sheet.longest = sheet.longest.max(selector.split_whitespace().count());
                if is_linking {
                    sheet.linking.entry(key(selector)).or_default().push(declarations);
                }
            }
        }
        sheet
    }

    /// The declarations with a `url(…)` that may apply to an element.
    pub(super) fn linking(&self, element: Node<'a, '_>) -> impl Iterator<Item = &'a str> {
        let classes = element.attribute("class").unwrap_or_default().split_whitespace();
        let keys = classes.chain(element.attribute("id")).chain([element.tag_name().name(), ""]);
        keys.filter_map(|key| self.linking.get(key)).flatten().copied()
    }

    /// Each selector is tried on each element, and each of its steps on each ancestor.
    pub(super) fn is_too_much_for(&self, elements: usize, depth: usize) -> bool {
        let steps = self.longest.saturating_sub(1).min(depth / 2);
        let ways: f64 = (0..steps).map(|step| (depth - step) as f64 / (step + 1) as f64).product();
        (self.selectors as f64 + ways) * elements as f64 > MATCH_LIMIT
    }
}

/// The ids that a value or some declarations name as `url(#id)`.
pub(super) fn links(text: &str) -> impl Iterator<Item = &str> {
    let targets = text.split("url(").skip(1).filter_map(|rest| rest.split(')').next());
    targets.filter_map(|target| target.trim_matches([' ', '"', '\'']).strip_prefix('#'))
}

fn key(selector: &str) -> &str {
    let subject = selector.trim().rsplit([' ', '\n', '\t', '>', '+']).next().unwrap_or_default();
    let names = subject.split([':', '[']).next().unwrap_or_default();
    let name = names.rsplit(['.', '#', '*']).next().unwrap_or_default();
    if selector.contains('[') { "" } else { name }
}
