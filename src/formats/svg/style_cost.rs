//! A rough reading of a file's CSS: enough to bound the work that it causes.

use std::collections::{BTreeSet, HashMap};

use usvg::roxmltree::{Document, Node};

use crate::level::{NESTING_LIMIT, TextError};

/// In tries of a selector on an element.
const WORK_LIMIT: f64 = 3e8;
/// What it costs to apply a declaration, and to pass over a byte, in such tries.
const DECLARATION_WORK: f64 = 10.0;
const BYTE_WORK: f64 = 0.05;
/// No more properties take a `url(…)`, and a later declaration overrules an earlier one.
const LINKS_IN_A_RULE: usize = 8;

#[derive(Default)]
pub(super) struct StyleCost<'a> {
    /// The ids that rules name in a `url(…)`, by a class, id or element name that their selector
    /// asks for, or else by "".
    links: HashMap<&'a str, BTreeSet<&'a str>>,
    selectors: usize,
    /// The most steps in one selector, as in `g g path`.
    most_steps: usize,
    most_declarations: usize,
    reading_work: f64,
}

impl<'a> StyleCost<'a> {
    pub(super) fn of(document: &'a Document) -> Self {
        let styles = document.descendants().filter(|node| node.tag_name().name() == "style");
        let texts: Vec<&str> =
            styles.flat_map(|it| it.children()).flat_map(|it| it.text()).collect();
        let inline = document.descendants().filter_map(|node| node.attribute("style"));
        // After each declaration, the parser counts the lines before it.
        let reading = |text: &str| text.matches([':', '}']).count() as f64 * text.len() as f64;
        let reading_work =
            BYTE_WORK * texts.iter().copied().chain(inline).map(reading).sum::<f64>();
        let mut sheet = Self { reading_work, ..Self::default() };

        let rules =
            texts.iter().flat_map(|text| text.split('}')).flat_map(|it| it.rsplit_once('{'));
        for (selectors, declarations) in rules {
            sheet.most_declarations = sheet.most_declarations.max(declarations.split(';').count());
            let linked: Vec<&str> = links(declarations).collect();
            let linked = &linked[linked.len().saturating_sub(LINKS_IN_A_RULE)..];
            for selector in selectors.rsplit("*/").next().unwrap_or_default().split(',') {
                sheet.selectors += 1;
                sheet.most_steps = sheet.most_steps.max(steps(selector).count());
                sheet.links.entry(key(selector)).or_default().extend(linked);
            }
        }
        sheet
    }

    /// The ids that the rules for an element may name.
    pub(super) fn links(&self, element: Node<'a, '_>) -> impl Iterator<Item = &'a str> {
        let classes = element.attribute("class").unwrap_or_default().split_whitespace();
        let keys = classes.chain(element.attribute("id")).chain([element.tag_name().name(), ""]);
        keys.filter_map(|key| self.links.get(key)).flatten().copied()
    }

    /// Each selector is tried on each element, and each of its steps on each ancestor.
    pub(super) fn check_work(&self, elements: usize, depth: usize) -> Result<(), TextError> {
        let steps = self.most_steps.saturating_sub(1).min(depth / 2);
        let ways: f64 = (0..steps).map(|step| (depth - step) as f64 / (step + 1) as f64).product();
        let applying = self.most_declarations as f64 * DECLARATION_WORK;
        let work = self.reading_work + (self.selectors as f64 + ways + applying) * elements as f64;
        let cause = "the style sheet is past the limit of 300 million steps to read and apply";
        let is_within = work <= WORK_LIMIT && self.most_steps <= NESTING_LIMIT;
        is_within.then_some(()).ok_or_else(|| TextError::new(None, cause))
    }
}

/// The ids that a value or some declarations name as `url(#id)`.
pub(super) fn links(text: &str) -> impl Iterator<Item = &str> {
    let targets = text.split("url(").skip(1).filter_map(|rest| rest.split(')').next());
    targets.filter_map(|target| target.trim_matches([' ', '"', '\'']).strip_prefix('#'))
}

fn steps(selector: &str) -> impl Iterator<Item = &str> {
    selector.split([' ', '\n', '\t', '>', '+']).filter(|step| !step.is_empty())
}

fn key(selector: &str) -> &str {
    let names = steps(selector).last().and_then(|subject| subject.split(':').next());
    let name = names.and_then(|names| names.rsplit(['.', '#', '*']).next());
    name.filter(|_| !selector.contains('[')).unwrap_or_default()
}
