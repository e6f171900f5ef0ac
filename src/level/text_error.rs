//! What is wrong with a text, and where.

use std::fmt;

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
        Self { line: line.into(), cause: cause.to_string() }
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

/// The line, counted from 1, that holds the byte at an offset.
pub(crate) fn line_of(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}
