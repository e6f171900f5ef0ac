//! The answer of a point location.

/// Where a point lies among some edges. They and their corners are named by their indices.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Location {
    Corner(usize),
    Edge(usize),
    /// On none of them.
    Between {
        floor: Option<usize>,
        ceiling: Option<usize>,
    },
}
