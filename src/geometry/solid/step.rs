//! What the hulls in space report.

/// A step of a hull in space. Points are named by their indices among the different ones, in order.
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
