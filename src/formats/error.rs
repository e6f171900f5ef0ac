//! What is wrong with a file, and where.

use std::fmt;
use std::path::{Path, PathBuf};

use super::printable;
use crate::level::TextError;

/// A file that cannot be read. It prints as `file:line: cause`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileError {
    path: PathBuf,
    fault: TextError,
}

impl FileError {
    /// The file, as it was named.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The line, counted from 1, unless the fault is one of the whole file.
    pub fn line(&self) -> Option<usize> {
        self.fault.line()
    }

    /// What is wrong.
    pub fn cause(&self) -> &str {
        self.fault.cause()
    }

    pub(crate) fn new(path: &Path, fault: TextError) -> Self {
        Self { path: path.to_owned(), fault }
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = self.line().map(|line| format!(":{line}")).unwrap_or_default();
        f.write_str(&printable(&format!("{}{line}: {}", self.path.display(), self.cause())))
    }
}

impl std::error::Error for FileError {}
