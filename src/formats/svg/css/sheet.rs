//! A file's style sheets, and the cascade.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use cssparser::{
    AtRuleParser, CowRcStr, DeclarationParser, Parser, ParserState, QualifiedRuleParser,
    RuleBodyItemParser, RuleBodyParser, StyleSheetParser, Token, parse_important,
};
use usvg::roxmltree::{Document, Node};

use super::budget::Budget;
use super::selector::{Selector, parse_list};
use super::tokens::{Parsed, invalid, rest, text_until};
use crate::formats::drawing::{Noun, Warnings};
use crate::formats::text::quoted;

/// What it costs to apply a declaration, in steps.
const DECLARATION_WORK: usize = 10;
/// The layer of rules that are in none.
const NO_LAYER: usize = usize::MAX;
const UNREAD_RULE: Noun =
    Noun("CSS rule that is not understood", "CSS rules that are not understood");

pub(in crate::formats::svg) type Properties = BTreeMap<String, String>;

#[derive(Default)]
pub(in crate::formats::svg) struct StyleSheet {
    rules: Vec<Rule>,
    /// A rule and one of its selectors, by that selector's key.
    by_key: HashMap<String, Vec<(usize, usize)>>,
    /// In the order in which they are first named.
    layers: HashMap<String, usize>,
    /// The files that are linked or imported.
    external: Vec<String>,
    unread_rules: usize,
}

struct Rule {
    selectors: Rc<[Selector]>,
    layer: usize,
    declarations: Vec<Declaration>,
}

struct Declaration {
    name: String,
    value: String,
    is_important: bool,
}

impl StyleSheet {
    pub(in crate::formats::svg) fn of(document: &Document, warnings: &mut Warnings) -> Self {
        let mut sheet = Self::default();
        for node in document.descendants() {
            let is_css = || {
                node.attribute("type")
                    .is_none_or(|it| it.is_empty() || it.eq_ignore_ascii_case("text/css"))
            };
            if let Some(instruction) = node.pi().filter(|it| it.target == "xml-stylesheet") {
                let href = instruction
                    .value
                    .and_then(|it| it.split_once("href")?.1.split(['"', '\'']).nth(1));
                sheet.external.extend(href.filter(|it| !it.starts_with('#')).map(str::to_owned));
            } else if node.tag_name().name() == "link"
                && node.attribute("rel") == Some("stylesheet")
            {
                sheet.external.extend(node.attribute("href").map(str::to_owned));
            } else if node.tag_name().name() == "style" && is_css() {
                let text: String =
                    node.children().filter(Node::is_text).flat_map(|it| it.text()).collect();
                if sheet.media_applies(node.attribute("media").unwrap_or("all")) {
                    Block::new(&mut sheet, None, NO_LAYER).parse(&mut Parser::new(&text));
                }
            }
        }
        warnings.skip(sheet.unread_rules, UNREAD_RULE);
        if let Some((first, others)) = sheet.external.split_first() {
            let more = if others.is_empty() {
                String::new()
            } else {
                format!(" and {} more", others.len())
            };
            warnings.push(format!(
                "the style sheet {}{more} was not read, as no other file is: \
                 paste its rules into a <style> element",
                quoted(first)
            ));
        }
        sheet
    }

    /// What the rules and the `style` attribute declare for an element.
    pub(in crate::formats::svg) fn cascade(&self, element: Node, budget: &Budget) -> Properties {
        let classes = element.attribute("class").unwrap_or_default().split_whitespace();
        let keys = classes.chain(element.attribute("id")).chain([element.tag_name().name(), ""]);
        let candidates = keys.filter_map(|key| self.by_key.get(key)).flatten();
        let mut matched = Vec::new();
        for &(index, nth) in candidates.take_while(|_| budget.spend(1)) {
            let rule = &self.rules[index];
            if rule.selectors[nth].matches(element, budget) {
                matched.push((rule.layer, rule.selectors[nth].specificity, index));
            }
        }
        matched.sort_unstable();

        let mut scratch = Self::default();
        let mut inline = Block::new(&mut scratch, None, NO_LAYER);
        inline.parse_body(&mut Parser::new(element.attribute("style").unwrap_or_default()));
        let mut properties = Properties::new();
        for is_important in [false, true] {
            let in_rules = matched.iter().flat_map(|&(.., index)| &self.rules[index].declarations);
            let all = in_rules.chain(&inline.declarations);
            let all = all.take_while(|it| budget.spend(DECLARATION_WORK + it.value.len() / 8));
            for declaration in all.filter(|it| it.is_important == is_important) {
                properties.insert(declaration.name.clone(), declaration.value.clone());
            }
        }
        properties
    }

    /// The medium is a screen in the light colour scheme, of no known size.
    fn media_applies(&mut self, queries: &str) -> bool {
        let queries = queries.to_ascii_lowercase();
        let mut is_unknown = false;
        let mut holds = |condition: &str| match condition.replace([' ', '(', ')'], "").as_str() {
            "" | "all" | "screen" | "onlyscreen" | "prefers-color-scheme:light" => true,
            "print" | "onlyprint" | "prefers-color-scheme:dark" => false,
            _ => {
                is_unknown = true;
                false
            }
        };
        let applies = queries.split(',').any(|query| match query.trim().strip_prefix("not ") {
            Some(negated) => !negated.split(" and ").all(&mut holds),
            None => query.split(" and ").all(&mut holds),
        });
        self.unread_rules += usize::from(is_unknown && !applies);
        applies
    }

    fn layer(&mut self, name: &str) -> usize {
        let next = self.layers.len();
        let name = if name.is_empty() { next.to_string() } else { name.to_owned() };
        *self.layers.entry(name).or_insert(next)
    }
}

/// Parses what stands between a pair of braces, or a whole sheet.
struct Block<'a> {
    sheet: &'a mut StyleSheet,
    /// Those of the innermost rule round it.
    selectors: Option<Rc<[Selector]>>,
    layer: usize,
    declarations: Vec<Declaration>,
}

impl<'a> Block<'a> {
    fn new(sheet: &'a mut StyleSheet, selectors: Option<Rc<[Selector]>>, layer: usize) -> Self {
        Self { sheet, selectors, layer, declarations: Vec::new() }
    }

    fn parse(mut self, input: &mut Parser) {
        let Some(selectors) = self.selectors.clone() else {
            let unread = StyleSheetParser::new(input, &mut self).filter(Result::is_err).count();
            return self.sheet.unread_rules += unread;
        };
        // The rule comes before those that are nested in it.
        let index = self.sheet.rules.len();
        for (nth, selector) in selectors.iter().enumerate() {
            self.sheet.by_key.entry(selector.key().to_owned()).or_default().push((index, nth));
        }
        self.sheet.rules.push(Rule { selectors, layer: self.layer, declarations: Vec::new() });
        self.parse_body(input);
        self.sheet.rules[index].declarations = self.declarations;
    }

    fn parse_body(&mut self, input: &mut Parser) {
        let unread = RuleBodyParser::new(input, self).filter(Result::is_err).count();
        self.sheet.unread_rules += unread;
    }
}

impl<'i> DeclarationParser<'i> for Block<'_> {
    type Declaration = ();
    type Error = ();

    fn parse_value(
        &mut self,
        name: CowRcStr<'i>,
        input: &mut Parser<'i>,
        _: &ParserState,
    ) -> Parsed<()> {
        let value = text_until(input, |token| {
            matches!(token, Token::Delim('!') | Token::CurlyBracketBlock)
        });
        let is_important = input.try_parse(parse_important).is_ok();
        // More follows in `g:first-child { … }`, which is a nested rule.
        input.expect_exhausted()?;
        let name =
            if name.starts_with("--") { name.to_string() } else { name.to_ascii_lowercase() };
        if !value.is_empty() {
            self.declarations.push(Declaration { name, value: value.to_owned(), is_important });
        }
        Ok(())
    }
}

impl<'i> QualifiedRuleParser<'i> for Block<'_> {
    type Prelude = Rc<[Selector]>;
    type QualifiedRule = ();
    type Error = ();

    fn parse_prelude(&mut self, input: &mut Parser<'i>) -> Parsed<Self::Prelude> {
        parse_list(input, self.selectors.as_ref())
    }

    fn parse_block(
        &mut self,
        selectors: Self::Prelude,
        _: &ParserState,
        input: &mut Parser<'i>,
    ) -> Parsed<()> {
        Block::new(self.sheet, Some(selectors), self.layer).parse(input);
        Ok(())
    }
}

impl<'i> AtRuleParser<'i> for Block<'_> {
    /// The layer of the rules in its block, if they apply.
    type Prelude = Option<usize>;
    type AtRule = ();
    type Error = ();

    fn parse_prelude(
        &mut self,
        name: CowRcStr<'i>,
        input: &mut Parser<'i>,
    ) -> Parsed<Self::Prelude> {
        let prelude = rest(input);
        Ok(match name.to_ascii_lowercase().as_str() {
            "media" => self.sheet.media_applies(prelude).then_some(self.layer),
            "supports" => (!prelude.starts_with("not")).then_some(self.layer),
            "layer" => prelude.split(',').map(|name| self.sheet.layer(name.trim())).max(),
            "import" => {
                let file = prelude.trim_start_matches("url(").trim_matches(['"', '\'', ')']);
                self.sheet.external.push(file.to_owned());
                None
            }
            "container" | "scope" => return invalid(),
            _ => None,
        })
    }

    fn rule_without_block(&mut self, _: Self::Prelude, _: &ParserState) -> Result<(), ()> {
        Ok(())
    }

    fn parse_block(
        &mut self,
        layer: Self::Prelude,
        _: &ParserState,
        input: &mut Parser<'i>,
    ) -> Parsed<()> {
        match layer {
            Some(layer) => Block::new(self.sheet, self.selectors.clone(), layer).parse(input),
            None => _ = rest(input),
        }
        Ok(())
    }
}

impl RuleBodyItemParser<'_, (), ()> for Block<'_> {
    fn parse_declarations(&self) -> bool {
        true
    }

    fn parse_qualified(&self) -> bool {
        self.selectors.is_some()
    }
}
