//! What these algorithms report.

/// A step of a point locator.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum LocationStep {}
