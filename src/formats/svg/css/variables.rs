//! Custom properties, and `var()`.

use std::collections::HashMap;

use cssparser::{Parser, Token};

use super::budget::Budget;
use super::sheet::Properties;
use super::tokens::{Parsed, invalid, opens_a_block, parse_all, rest};

/// How many variables may lead to each other. A longer chain counts as a cycle.
const LONGEST_CHAIN: usize = 16;
/// In steps, for each byte that is read or made.
const BYTE_WORK: usize = 4;

/// For each name, the values that the open elements give it. `None` is an invalid one.
#[derive(Default)]
pub(in crate::formats::svg) struct Variables(HashMap<String, Vec<Option<String>>>);

/// An element's own variables, not yet substituted, within those that it inherits.
struct Scope<'a> {
    inherited: &'a Variables,
    own: &'a Properties,
    budget: &'a Budget,
}

impl Variables {
    /// Takes on an element's variables, and returns their names for [`Self::leave`].
    pub(in crate::formats::svg) fn enter(
        &mut self,
        own: &Properties,
        budget: &Budget,
    ) -> Vec<String> {
        let scope = Scope { inherited: self, own, budget };
        let declared = own.iter().filter(|(name, _)| name.starts_with("--"));
        let (names, values): (Vec<_>, Vec<_>) =
            declared.map(|(name, value)| (name.clone(), scope.substitute(value, 0))).unzip();
        for (name, value) in names.iter().zip(values) {
            self.0.entry(name.clone()).or_default().push(value);
        }
        names
    }

    pub(in crate::formats::svg) fn leave(&mut self, names: Vec<String>) {
        for name in names {
            self.0.entry(name).or_default().pop();
        }
    }

    /// `None` if the value needs a variable that is not defined.
    pub(in crate::formats::svg) fn substitute(
        &self,
        value: &str,
        budget: &Budget,
    ) -> Option<String> {
        Scope { inherited: self, own: &Properties::new(), budget }.substitute(value, 0)
    }
}

impl Scope<'_> {
    fn substitute(&self, value: &str, chain: usize) -> Option<String> {
        if chain > LONGEST_CHAIN || !self.budget.spend(BYTE_WORK * value.len()) {
            return None;
        }
        if !value.as_bytes().windows(4).any(|it| it.eq_ignore_ascii_case(b"var(")) {
            return Some(value.to_owned());
        }
        let mut text = String::new();
        parse_all(value, |input| self.copy(input, chain, &mut text)).map(|()| text)
    }

    fn copy(&self, input: &mut Parser, chain: usize, text: &mut String) -> Parsed<()> {
        let mut start = input.position();
        while let Ok(token) = input.next_including_whitespace().cloned() {
            if matches!(&token, Token::Function(name) if name.eq_ignore_ascii_case("var")) {
                *text += &input.parse_nested_block(|input| self.value_of(input, chain))?;
            } else {
                *text += input.slice_from(start);
                if opens_a_block(&token) {
                    input.parse_nested_block(|input| self.copy(input, chain, text))?;
                    text.push(')');
                }
            }
            start = input.position();
        }
        Ok(())
    }

    fn value_of(&self, input: &mut Parser, chain: usize) -> Parsed<String> {
        let name = input.expect_ident_cloned()?;
        let fallback = input.expect_comma().is_ok().then(|| rest(input));
        let value = match self.own.get(&*name) {
            Some(own) => self.substitute(own, chain + 1),
            None => self.inherited.0.get(&*name).and_then(|values| values.last()?.clone()),
        };
        let value = value.or_else(|| self.substitute(fallback?, chain + 1));
        value.filter(|it| self.budget.spend(BYTE_WORK * it.len())).map_or_else(invalid, Ok)
    }
}
