//! What these algorithms report.

/// A step of an arrangement of lines.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum ArrangementStep {}
