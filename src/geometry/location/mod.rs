//! Point location: which face of a map holds a point?
//!
//! Three structures give the same answers. As in a sweep, the plane has a symbolic shear, so no two corners
//! share an x and no edge is vertical.

mod kirkpatrick;
mod map;
mod position;
mod search_graph;
mod slabs;
mod step;
mod trapezoids;

pub use kirkpatrick::TriangleHierarchy;
pub use map::{Overlap, PlanarMap};
pub(crate) use position::Location;
pub(crate) use search_graph::{Edges, Node as SearchNode, SearchGraph};
pub use slabs::{SlabMap, TooManySlabs};
pub use step::LocationStep;
pub(crate) use trapezoids::EdgeIndex;
pub use trapezoids::TrapezoidMap;
#[cfg(feature = "game")]
pub(crate) use trapezoids::outline_between;
