//! Where the numbers in a file of queries lie in the world.

use glam::DVec2;

use crate::formats::Frame;

/// Which point of a cell a Moving AI scenario means.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum CellAnchor {
    /// As in the benchmarks for moves on the grid.
    #[default]
    Centre,
    /// The top left corner, as in the any-angle competition.
    Corner,
}

#[derive(Clone, Debug)]
pub(in crate::formats) struct Placing {
    /// For a table.
    pub(in crate::formats) rows: Frame,
    /// For a scenario, with the size of its map in cells.
    pub(in crate::formats) cells: Frame,
    pub(in crate::formats) size: DVec2,
}
