//! The XML of an SVG file. No entity is ever fetched from elsewhere.

use std::borrow::Cow;
use std::collections::HashSet;

use usvg::roxmltree::{Document, Error, Node, ParsingOptions};

use super::SVG_NAMESPACE;
use crate::formats::text::quoted;
use crate::level::{TextError, line_of};

/// By how many bytes entities and references may make a file grow.
pub(super) const GROWTH_LIMIT: usize = 64 << 20;
/// The parser follows at most so many references from within one entity.
const NESTED_REFERENCES: usize = 256;
/// Markup in an entity takes so much longer to parse than text.
const MARKUP_COST: usize = 16;
/// The parser compares each attribute of an element with each other, and copies the list of prefixes
/// for each element that adds to it.
const ATTRIBUTE_LIMIT: usize = 256;
const PREFIX_LIMIT: usize = 64;
const MULTIPLY: &str = "the entities multiply past the limit of 64 MB, or refer to themselves";

/// Nothing may stand before the declaration, but pasted files often have a blank line there. It says
/// nothing that is needed, so it goes, and its lines stay.
pub(super) fn without_late_declaration(text: &str) -> Cow<'_, str> {
    let is_late = text.trim_start().starts_with("<?xml ") && !text.starts_with('<');
    match text.split_once("?>").filter(|_| is_late) {
        Some((before, rest)) => (before.replace(|it| it != '\n', "") + rest).into(),
        None => text.into(),
    }
}

pub(super) fn parse(text: &str) -> Result<Document<'_>, TextError> {
    check_entities(text)?;
    check_tags(text)?;
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document = Document::parse_with_options(text, options).map_err(|it| explain(text, &it))?;
    let root = document.root_element();
    if !is_svg(root) || root.tag_name().name() != "svg" {
        let name = quoted(root.tag_name().name());
        let cause = format!("this is not SVG: its root is {name}, not \"svg\" in SVG's namespace");
        return Err(TextError::new(line_of_node(root), cause));
    }
    Ok(document)
}

/// Whether it is an element, and not one of an editor's own.
pub(super) fn is_svg(node: Node) -> bool {
    node.is_element() && node.tag_name().namespace().is_none_or(|it| it == SVG_NAMESPACE)
}

pub(super) fn line_of_node(node: Node) -> usize {
    line_of(node.document().input_text(), node.range().start)
}

fn explain(text: &str, error: &Error) -> TextError {
    let line = error.pos().row as usize;
    match error {
        Error::UnclosedRootNode | Error::UnexpectedEndOfStream => {
            TextError::new(line_of(text, text.trim_end().len()), "the file is cut off")
        }
        Error::NoRootNode => TextError::new(None, "this is not SVG: it has no element"),
        Error::EntityReferenceLoop(_) => TextError::new(line, MULTIPLY),
        _ => {
            let cause = error.to_string().replace(&format!(" at {}", error.pos()), "");
            TextError::new(line, format!("this is not valid XML: {cause}"))
        }
    }
}

/// The parser bounds what one reference grows to, but not the number of references.
fn check_entities(text: &str) -> Result<(), TextError> {
    const DECLARATION: &str = "<!ENTITY";
    let references = |text: &str| text.matches('&').count() - text.matches("&#").count();
    let values = text.split(DECLARATION).skip(1).zip(text.match_indices(DECLARATION));
    let (mut count, mut longest, mut nested) = (0, 0, 1);
    for (declaration, (start, _)) in values {
        let Some(opening) = declaration.find(['"', '\'']) else { continue };
        let (quote, rest) = text[start + DECLARATION.len() + opening..].split_at(1);
        let value = rest.split(quote).next().unwrap_or_default();
        let cost = if value.contains('<') { MARKUP_COST } else { 1 };
        (count, longest) = (count + 1, longest.max(value.len() * cost));
        nested = if references(value) > 0 { NESTED_REFERENCES } else { nested };
    }
    // Each reference is also looked up among all the entities.
    match references(text).saturating_mul((longest + count) * nested) > GROWTH_LIMIT {
        true => Err(TextError::new(text.find(DECLARATION).map(|at| line_of(text, at)), MULTIPLY)),
        false => Ok(()),
    }
}

/// Looks at whatever may be a tag, since entities hold tags too.
fn check_tags(text: &str) -> Result<(), TextError> {
    let mut prefixes = HashSet::new();
    for (tag, (start, _)) in text.split('<').skip(1).zip(text.match_indices('<')) {
        for (index, name) in attribute_names(tag).enumerate() {
            prefixes.extend(name.strip_prefix("xmlns:"));
            let cause = if prefixes.len() > PREFIX_LIMIT {
                "the namespace prefixes are past the limit of 64"
            } else if index >= ATTRIBUTE_LIMIT {
                "an element's attributes are past the limit of 256"
            } else {
                continue;
            };
            return Err(TextError::new(line_of(text, start), cause));
        }
    }
    Ok(())
}

/// Of a tag, given from after its `<`.
fn attribute_names(tag: &str) -> impl Iterator<Item = &str> {
    let mut rest = if tag.starts_with(['!', '?']) { "" } else { tag };
    std::iter::from_fn(move || {
        let (before, after) = rest.split_at(rest.find(['"', '\'', '>'])?);
        let quote = after.chars().next().filter(|&mark| mark != '>')?;
        rest = after[1..].split_once(quote)?.1;
        before.trim_end().strip_suffix('=')?.split_whitespace().next_back()
    })
}
