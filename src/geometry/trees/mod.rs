//! Search trees over points and intervals.
//!
//! A query gives the numbers of what it finds: indices in the input, or whatever number came with an insert.

mod balanced;
#[cfg(any(feature = "game", test))]
mod extents;
mod point_tree;
mod priority;
mod range_tree;
mod rectangle_area;
mod segment_tree;
mod splitting;
mod step;

pub(crate) use balanced::TracedNode;
#[cfg(any(feature = "game", test))]
pub(crate) use extents::Extents;
#[cfg(feature = "game")]
pub(crate) use point_tree::Cell;
pub use point_tree::PointTree;
pub use priority::PrioritySearchTree;
pub use range_tree::RangeTree;
pub use rectangle_area::rectangle_area;
pub use segment_tree::{Row, SegmentTree};
pub use step::{NodeName, TreeStep};
