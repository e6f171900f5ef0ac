//! Selectors Level 4, as far as they can match in a picture that nobody points at.

use std::rc::Rc;

use cssparser::{Parser, Token, parse_nth};
use usvg::roxmltree::Node;

use super::budget::Budget;
use super::tokens::{Parsed, invalid, rest};

/// How deep matching may recurse, through combinators and `:is()` together.
const DEPTH_LIMIT: usize = 256;
/// What a class and an id add to the specificity. An element's name adds 1.
const CLASS: u64 = 1 << 20;
const ID: u64 = 1 << 40;

/// Compound selectors from left to right, each with the combinator before it.
pub(super) struct Selector {
    compounds: Vec<(char, Vec<Test>)>,
    pub(super) specificity: u64,
}

enum Test {
    Name(String),
    Id(String),
    Class(String),
    /// The operator is the character before the `=`, or a space where any value will do.
    Attribute {
        name: String,
        operator: char,
        value: String,
        ignores_case: bool,
    },
    Root,
    /// The element is number `step` × n + `offset` among its siblings.
    Nth {
        step: i64,
        offset: i64,
        from_end: bool,
        of_type: bool,
    },
    Any(Rc<[Selector]>),
    Not(Rc<[Selector]>),
    /// A state such as `:hover`.
    Never,
}

/// `parent` is the rule that these are nested in.
pub(super) fn parse_list(
    input: &mut Parser,
    parent: Option<&Rc<[Selector]>>,
) -> Parsed<Rc<[Selector]>> {
    let one = |input: &mut Parser| {
        let start = input.state();
        let names_parent = rest(input).contains('&');
        input.reset(&start);
        Selector::parse(input, parent, parent.is_some() && !names_parent)
    };
    Ok(input.parse_comma_separated(one)?.into())
}

impl Selector {
    fn parse(input: &mut Parser, parent: Option<&Rc<[Self]>>, is_relative: bool) -> Parsed<Self> {
        let mut selector = Self { compounds: Vec::new(), specificity: 0 };
        let mut combinator = Some(' ');
        if let Some(parent) = parent.filter(|_| is_relative) {
            selector.compounds.push((' ', vec![Test::Any(parent.clone())]));
            selector.specificity = highest(parent);
        }
        while let Ok(token) = input.next_including_whitespace().cloned() {
            match token {
                Token::WhiteSpace(_) => combinator = combinator.or(Some(' ')),
                Token::Delim(mark @ ('>' | '+' | '~')) => combinator = Some(mark),
                token => {
                    selector.compounds.extend(combinator.take().map(|it| (it, Vec::new())));
                    let (test, specificity) = parse_test(token, input, parent)?;
                    selector.compounds.last_mut().expect("one was pushed").1.extend(test);
                    selector.specificity = selector.specificity.saturating_add(specificity);
                }
            }
        }
        if selector.compounds.is_empty() { invalid() } else { Ok(selector) }
    }

    /// An id, a class or a name that whatever it matches must have, or else "".
    pub(super) fn key(&self) -> &str {
        let tests = self.compounds.last().into_iter().flat_map(|(_, tests)| tests);
        let mut keys = tests.filter_map(|test| match test {
            Test::Name(key) | Test::Id(key) | Test::Class(key) => Some(key.as_str()),
            _ => None,
        });
        keys.next_back().unwrap_or_default()
    }

    pub(super) fn matches(&self, element: Node, budget: &Budget) -> bool {
        Matcher { budget, depth: 0 }.chain(&self.compounds, element)
    }
}

fn highest(selectors: &[Selector]) -> u64 {
    selectors.iter().map(|it| it.specificity).max().unwrap_or_default()
}

/// With its specificity. `*` needs no test.
fn parse_test(
    token: Token,
    input: &mut Parser,
    parent: Option<&Rc<[Selector]>>,
) -> Parsed<(Option<Test>, u64)> {
    let (test, specificity) = match token {
        Token::Delim('*') => return Ok((None, 0)),
        Token::Ident(name) => (Test::Name(name.to_string()), 1),
        Token::IDHash(id) => (Test::Id(id.to_string()), ID),
        Token::Delim('.') => (Test::Class(input.expect_ident()?.to_string()), CLASS),
        Token::Delim('&') => {
            parent.map_or((Test::Root, 0), |it| (Test::Any(it.clone()), highest(it)))
        }
        Token::SquareBracketBlock => (input.parse_nested_block(parse_attribute)?, CLASS),
        Token::Colon => match input.next_including_whitespace()?.clone() {
            Token::Colon => input.next().map(|_| (Test::Never, 1))?,
            Token::Ident(name) => (pseudo_class(&name.to_ascii_lowercase()), CLASS),
            Token::Function(name) => input.parse_nested_block(|input| {
                parse_pseudo_function(&name.to_ascii_lowercase(), input, parent)
            })?,
            _ => return invalid(),
        },
        _ => return invalid(),
    };
    Ok((Some(test), specificity))
}

fn parse_attribute(input: &mut Parser) -> Parsed<Test> {
    let mut name = input.expect_ident()?.to_string();
    if input.try_parse(|input| input.expect_delim('|')).is_ok() {
        name = input.expect_ident()?.to_string();
    }
    let operator = match input.next() {
        Err(_) => ' ',
        Ok(Token::Delim('=')) => '=',
        Ok(Token::IncludeMatch) => '~',
        Ok(Token::DashMatch) => '|',
        Ok(Token::PrefixMatch) => '^',
        Ok(Token::SuffixMatch) => '$',
        Ok(Token::SubstringMatch) => '*',
        Ok(_) => return invalid(),
    };
    let value = input.expect_ident_or_string().map(|it| it.to_string()).unwrap_or_default();
    let ignores_case = input.expect_ident().is_ok_and(|it| it.eq_ignore_ascii_case("i"));
    let value = if ignores_case { value.to_ascii_lowercase() } else { value };
    Ok(Test::Attribute { name, operator, value, ignores_case })
}

fn pseudo_class(name: &str) -> Test {
    let nth =
        |from_end| Test::Nth { step: 0, offset: 1, from_end, of_type: name.ends_with("type") };
    match name {
        "root" | "scope" => Test::Root,
        "first-child" | "first-of-type" => nth(false),
        "last-child" | "last-of-type" => nth(true),
        "only-child" | "only-of-type" => {
            let both = vec![(' ', vec![nth(false), nth(true)])];
            Test::Any([Selector { compounds: both, specificity: 0 }].into())
        }
        _ => Test::Never,
    }
}

fn parse_pseudo_function(
    name: &str,
    input: &mut Parser,
    parent: Option<&Rc<[Selector]>>,
) -> Parsed<(Test, u64)> {
    if name.starts_with("nth-") {
        let (step, offset) = parse_nth(input)?;
        let (from_end, of_type) = (name.contains("last"), name.ends_with("type"));
        return Ok((
            Test::Nth { step: step.into(), offset: offset.into(), from_end, of_type },
            CLASS,
        ));
    }
    let list: Rc<[_]> =
        input.parse_comma_separated(|it| Selector::parse(it, parent, false))?.into();
    let specificity = highest(&list);
    match name {
        "is" => Ok((Test::Any(list), specificity)),
        "where" => Ok((Test::Any(list), 0)),
        "not" => Ok((Test::Not(list), specificity)),
        _ => invalid(),
    }
}

#[derive(Clone, Copy)]
struct Matcher<'a> {
    budget: &'a Budget,
    depth: usize,
}

impl Matcher<'_> {
    fn chain(mut self, compounds: &[(char, Vec<Test>)], element: Node) -> bool {
        let [before @ .., (combinator, tests)] = compounds else { return true };
        self.depth += 1;
        if self.depth > DEPTH_LIMIT {
            self.budget.exhaust();
        }
        let passes = |test| self.budget.spend(1) && self.test(test, element);
        if !(self.budget.spend(1) && tests.iter().all(passes)) {
            return false;
        }
        let goes_on = |other| self.chain(before, other);
        match combinator {
            _ if before.is_empty() => true,
            '>' => element.parent_element().is_some_and(goes_on),
            '+' => self.siblings(element, false).next().is_some_and(goes_on),
            '~' => self.siblings(element, false).any(goes_on),
            _ => element.ancestors().skip(1).filter(Node::is_element).any(goes_on),
        }
    }

    fn siblings<'a, 'i>(
        self,
        element: Node<'a, 'i>,
        after: bool,
    ) -> impl Iterator<Item = Node<'a, 'i>> {
        let nodes = if after { element.next_siblings() } else { element.prev_siblings() };
        nodes.skip(1).take_while(move |_| self.budget.spend(1)).filter(Node::is_element)
    }

    fn test(self, test: &Test, element: Node) -> bool {
        let attribute = |name: &str| {
            let value = element.attributes().find(|it| it.name() == name)?.value();
            self.budget.spend(value.len() / 8).then_some(value)
        };
        let any = |list: &[Selector]| list.iter().any(|it| self.chain(&it.compounds, element));
        match test {
            Test::Name(name) => element.tag_name().name() == name,
            Test::Id(id) => element.attribute("id") == Some(id),
            Test::Class(class) => attribute("class").is_some_and(|it| compare(it, '~', class)),
            Test::Attribute { name, operator, value, ignores_case } => {
                attribute(name).is_some_and(|found| match ignores_case {
                    true => compare(&found.to_ascii_lowercase(), *operator, value),
                    false => compare(found, *operator, value),
                })
            }
            Test::Root => element.parent_element().is_none(),
            &Test::Nth { step, offset, from_end, of_type } => {
                let counts = |it: &Node| !of_type || it.tag_name() == element.tag_name();
                let most = if step > 0 { usize::MAX } else { offset.max(0) as usize };
                let before = self.siblings(element, from_end).filter(counts).take(most).count();
                let past = before as i64 + 1 - offset;
                if step == 0 { past == 0 } else { past % step == 0 && past / step >= 0 }
            }
            Test::Any(list) => any(list),
            Test::Not(list) => !any(list),
            Test::Never => false,
        }
    }
}

fn compare(found: &str, operator: char, wanted: &str) -> bool {
    match operator {
        ' ' => true,
        '=' => found == wanted,
        '~' => found.split_whitespace().any(|word| word == wanted),
        '|' => found.strip_prefix(wanted).is_some_and(|it| it.is_empty() || it.starts_with('-')),
        _ if wanted.is_empty() => false,
        '^' => found.starts_with(wanted),
        '$' => found.ends_with(wanted),
        _ => found.contains(wanted),
    }
}
