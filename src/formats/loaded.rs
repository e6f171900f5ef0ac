//! What every reader returns.

/// What a file holds, and what its reader should be told about it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Loaded<T> {
    /// What the file holds.
    pub content: T,
    /// What was doubtful about the file, in sentences for people.
    pub warnings: Vec<String>,
}

impl<T> From<T> for Loaded<T> {
    fn from(content: T) -> Self {
        Self { content, warnings: Vec::new() }
    }
}
