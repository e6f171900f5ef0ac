//! Why a text is no level file, in the words that help most.

use ron::error::{Error, Position, SpannedError};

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
        code => TextError::new(
            line,
            bad_point(text, error.span.end).unwrap_or_else(|| code.to_string()),
        ),
    }
}

/// If the fault is a point that is not two numbers in round brackets, names the field that it is in.
fn bad_point(text: &str, fault: Position) -> Option<String> {
    let line = text.split_inclusive('\n').take(fault.line.saturating_sub(1)).map(str::len).sum();
    let column = text[line..].char_indices().nth(fault.col.saturating_sub(1))?.0;
    let tokens = || skim::code(text).map(|it| it.token);
    let passed = skim::code(text).take_while(|it| it.offset <= line + column).count();
    let names = tokens().zip(tokens().skip(1)).take(passed).enumerate();
    let fields = names.filter_map(|(index, pair)| match pair {
        (Token::Word(name), Token::Mark(':')) if !matches!(name, "x" | "y") => Some((index, name)),
        _ => None,
    });
    let (index, field) = fields.last()?;
    let near: Vec<Token> = tokens().skip(passed.saturating_sub(2)).take(4).collect();
    let has_names =
        near.windows(2).any(|it| matches!(it, [Token::Word("x" | "y"), Token::Mark(':')]));
    let is_number = |word: &str| word.replace('_', "").parse::<f64>().is_ok();
    let is_pair = matches!(
        tokens().skip(index + 2).take(4).collect::<Vec<_>>()[..],
        [Token::Mark('('), Token::Word(x), Token::Mark(','), Token::Word(y)] if is_number(x) && is_number(y)
    );
    let is_a_point = ["start", "goal", "min", "max"].contains(&field);
    (has_names || is_a_point && !is_pair).then(|| {
        format!(
            "in `{field}`, a point is two numbers in round brackets with no names, such as (2, 1.5)"
        )
    })
}

fn newer_version(text: &str) -> Option<TextError> {
    let Code { token: Token::Word(number), offset, .. } = skim::start_of(text, Part::Version)?
    else {
        return None;
    };
    let cause = Version::try_from(number.parse::<u64>().ok()?).err()?;
    Some(TextError::new(line_of(text, offset), cause))
}
