//! What these algorithms report.

/// A step of a hull in space.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum SolidStep {}
