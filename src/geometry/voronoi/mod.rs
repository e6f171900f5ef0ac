//! The Voronoi diagram of points and segments, by random insertion (Boissonnat, Devillers, Schott,
//! Teillaud and Yvinec 1992; Karavelas 2004). Expected O(n log n) time and O(n) space.
//!
//! All end points go in first, and then the open segments. Each new cell covers a tree of the old
//! diagram, which `cavity` replaces by the cell's border. A segment finds its tree at the cells of
//! its own ends. A point finds its tree by a walk from the last point, which the order of insertion
//! keeps short on all but contrived input.
//!
//! The tests in `conflict` are exact. They ask a vertex's `disc` in floating point first, and
//! where its error bound leaves the answer open, they work out its `circle` again in exact numbers.

mod cavity;
mod circle;
mod conflict;
mod diagram;
mod disc;
mod edge;
mod graph;
mod insertion;
mod sites;
#[cfg(test)]
mod tests;
mod validity;

pub use diagram::{Voronoi, VoronoiError};
pub use edge::{EmptyCircle, VoronoiEdge};
pub(crate) use graph::{HalfEdge, VertexId};
pub(crate) use insertion::ACCURACY;
pub use sites::Site;
pub(crate) use sites::SiteId;
pub use validity::VoronoiFault;
