//! What these algorithms report.

/// A step of a search tree.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TreeStep {}
