//! What these algorithms report.

/// A step of a search for the nearest or farthest pair.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum PairStep {}
