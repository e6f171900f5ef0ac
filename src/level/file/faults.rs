//! Why a text is no level file, in the words that help most.

use ron::error::{Error, SpannedError};

use super::skim::{self, Code};
use super::tokens::Token;
use super::version::Version;
use crate::level::{NESTING_LIMIT, Part, TextError, line_of, suggestion, too_deep};

/// The parser's error is often only where a larger fault first shows.
pub(super) fn explain(text: &str, error: SpannedError) -> TextError {
    let line = error.span.end.line;
    if text.trim().is_empty() {
        return TextError::new(line, "the file is empty");
    }
    // A newer file may say anything, so its version is the cause, wherever that stands.
    if let Some(newer) = newer_version(text) {
        return newer;
    }
    let mut open_at_the_end = 0;
    for Code { depth, offset, .. } in skim::code(text) {
        if depth > NESTING_LIMIT {
            return too_deep(line_of(text, offset));
        }
        open_at_the_end = depth;
    }
    let last_line = line_of(text, text.trim_end().len());
    if open_at_the_end > 0 && (line >= last_line || error.code == Error::ExpectedStringEnd) {
        let cause = "the file is cut off, or lacks a closing bracket or quote";
        return TextError::new(line.min(last_line), cause);
    }
    match &error.code {
        Error::ExceededRecursionLimit => too_deep(line),
        code @ (Error::NoSuchStructField { expected, found, .. }
        | Error::NoSuchEnumVariant { expected, found, .. }) => {
            TextError::new(line, format!("{code}{}", suggestion(found, expected)))
        }
        code => TextError::new(line, bad_point(text, line).unwrap_or_else(|| code.to_string())),
    }
}

/// A point on this line that is not two numbers in round brackets, by the field that it stands in.
fn bad_point(text: &str, line: usize) -> Option<String> {
    let start = text.split_inclusive('\n').take(line - 1).map(str::len).sum::<usize>();
    let end = text[start..].find('\n').map_or(text.len(), |length| start + length);
    let tokens: Vec<Token> =
        skim::code(text).take_while(|it| it.offset < end).map(|it| it.token).collect();
    let on_line = skim::code(text).take_while(|it| it.offset < start).count();
    let is_number =
        |token: &Token| matches!(token, Token::Word(word) if word.parse::<f64>().is_ok());
    let is_point_field = |name| ["start", "goal", "min", "max"].contains(name);
    let fault = (on_line..tokens.len()).find(|&index| match &tokens[index.saturating_sub(1)..] {
        [_, Token::Word("x" | "y"), Token::Mark(':'), ..] => true,
        [Token::Mark(':'), first, rest @ ..] => {
            let is_pair = matches!(rest, [x, Token::Mark(','), y, Token::Mark(')' | ','), ..] if is_number(x) && is_number(y));
            matches!(&tokens[..index], [.., Token::Word(name), _] if is_point_field(name))
                && !(*first == Token::Mark('(') && (is_pair || rest.len() < 4))
        }
        _ => false,
    })?;
    let field = tokens[..fault].windows(2).rev().find_map(|pair| match pair {
        [Token::Word(name), Token::Mark(':')] if !matches!(*name, "x" | "y") => Some(*name),
        _ => None,
    })?;
    Some(format!(
        "in `{field}`, a point is two numbers in round brackets with no names, such as (2, 1.5)"
    ))
}

fn newer_version(text: &str) -> Option<TextError> {
    let Code { token: Token::Word(number), offset, .. } = skim::start_of(text, Part::Version)?
    else {
        return None;
    };
    let cause = Version::try_from(number.parse::<u64>().ok()?).err()?;
    Some(TextError::new(line_of(text, offset), cause))
}
