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
        code => TextError::new(line, code),
    }
}

fn newer_version(text: &str) -> Option<TextError> {
    let Code { token: Token::Word(number), offset, .. } = skim::start_of(text, Part::Version)?
    else {
        return None;
    };
    let cause = Version::try_from(number.parse::<u64>().ok()?).err()?;
    Some(TextError::new(line_of(text, offset), cause))
}
