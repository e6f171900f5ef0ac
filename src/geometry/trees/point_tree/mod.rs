//! Trees that cut the plane into cells: kd-trees (Bentley 1975), quadtrees (Finkel and Bentley 1974) and
//! binary space partitions (Fuchs, Kedem and Naylor 1980).
//!
//! They differ only in their [`splitting`](super::splitting). A search leaves out each node whose cell, or whose
//! box round its points, is too far away.

mod nearest;
mod tree;

#[cfg(feature = "game")]
pub(crate) use tree::Cell;
pub use tree::PointTree;
