//! The lab's terms, and where a text uses them.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::LazyLock;

use serde::Deserialize;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Term {
    /// Its key in the file, less any sense in brackets.
    #[serde(skip)]
    pub name: String,
    /// Its other forms. The name with an `s` need not be listed.
    #[serde(default)]
    also: Vec<String>,
    pub meaning: String,
}

/// By keys such as `hull`, or `face (of a solid)` where a word has several senses.
pub(super) fn glossary() -> &'static BTreeMap<String, Term> {
    static TERMS: LazyLock<BTreeMap<String, Term>> = LazyLock::new(|| {
        let text = include_str!("../../assets/lessons/glossary.ron");
        let mut terms: BTreeMap<String, Term> = ron::from_str(text).expect("the glossary is valid");
        for (key, term) in &mut terms {
            term.name = key.split_once(" (").map_or(&key[..], |it| it.0).to_owned();
        }
        terms
    });
    &TERMS
}

impl Term {
    /// The length of its longest form with which a text starts, as whole words in either case.
    fn length_in(&self, text: &str) -> Option<usize> {
        let starts = |form: &str| Some(text.get(..form.len())?.eq_ignore_ascii_case(form));
        let forms = [&self.name].into_iter().chain(&self.also);
        let forms = forms.filter(|form| starts(form) == Some(true));
        let lengths =
            forms.map(|form| form.len() + usize::from(text[form.len()..].starts_with('s')));
        lengths.filter(|&length| !text[length..].starts_with(char::is_alphanumeric)).max()
    }
}

/// Each use of one of the terms, by its bytes. Of two that start together, the longer counts.
pub(crate) fn uses<'a>(terms: &[&'a Term], text: &str) -> Vec<(Range<usize>, &'a Term)> {
    let mut found: Vec<(Range<usize>, &Term)> = Vec::new();
    for (start, _) in text.char_indices() {
        let is_free = found.last().is_none_or(|(range, _)| range.end <= start);
        if is_free && !text[..start].ends_with(char::is_alphanumeric) {
            let lengths = terms.iter().filter_map(|&it| Some((it.length_in(&text[start..])?, it)));
            let longest = lengths.max_by_key(|it| it.0);
            found.extend(longest.map(|(length, term)| (start..start + length, term)));
        }
    }
    found
}
