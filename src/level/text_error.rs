//! What is wrong with a text, and where.

use std::fmt;

/// How deep brackets and elements may nest.
pub(crate) const NESTING_LIMIT: usize = 128;
/// A cause may quote the text, so of a long one only so many bytes are kept at each end.
const KEPT_OF_A_CAUSE: usize = 300;

/// A fault in a text, for people to read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextError {
    line: Option<usize>,
    cause: String,
}

impl TextError {
    /// The line, counted from 1, unless the fault is one of the whole.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// What is wrong.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    pub(crate) fn new(line: impl Into<Option<usize>>, cause: impl fmt::Display) -> Self {
        let mut cause = cause.to_string();
        if cause.len() > 2 * KEPT_OF_A_CAUSE {
            let middle = [KEPT_OF_A_CAUSE, cause.len() - KEPT_OF_A_CAUSE];
            let [from, to] = middle.map(|offset| cause.floor_char_boundary(offset));
            cause.replace_range(from..to, "…");
        }
        Self { line: line.into(), cause }
    }
}

impl fmt::Display for TextError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

impl std::error::Error for TextError {}

pub(crate) fn too_deep(line: impl Into<Option<usize>>) -> TextError {
    TextError::new(line, "the nesting is past the limit of 128")
}

/// The line, counted from 1, that holds the byte at an offset.
pub(crate) fn line_of(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}
