//! Triangulations of polygons with holes, and what is found by walking through them.

mod convex_pieces;
mod delaunay;
mod locate;
mod mesh;
mod monotone;
mod nearest;
mod patch;
mod regroup;
mod vertex;
mod visibility;

pub use convex_pieces::convex_pieces;
pub use locate::Locator;
pub(crate) use mesh::HalfEdge;
pub use mesh::{TriangleId, Triangulation};
pub(super) use monotone::triangulate_gaps;
pub(crate) use patch::BorderChange;
pub(crate) use vertex::VertexId;
pub(crate) use visibility::{Cone, TriangularExpansion, Visible};
