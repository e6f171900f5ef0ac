//! What the hulls in space report.

use crate::geometry::Step;

/// A step of a hull in space. Points are named by their places among the different ones, in order.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum SolidStep {
    /// A point comes next. If no face goes, it lies inside.
    Insert(usize),
    /// The bridge below two halves, where the band round them starts.
    Bridge([usize; 2]),
    /// A face joins the hull, counter-clockwise from outside.
    Add([usize; 3]),
    /// A face is hidden, and goes.
    Remove([usize; 3]),
}

impl From<SolidStep> for Step {
    fn from(step: SolidStep) -> Self {
        Self::Solid(step)
    }
}
