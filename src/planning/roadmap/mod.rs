//! The roadmap, and the safest way along it (Ó'Dúnlaing and Yap 1985).
//!
//! The roadmap is the part of the Voronoi diagram of a contour that lies in free space. Moving
//! straight away from the nearest obstacle never loses clearance, and ends on the roadmap. So every
//! way has a twin on the roadmap that is at least as safe, and only the roadmap needs a search.
//!
//! Expected O(n log n) to build for n edges of the contour, and O(n log n) for a way.

mod bottleneck;
mod gaps;
mod junctions;
mod medial_axis;
mod narrowest;
mod retraction;
mod search;
#[cfg(test)]
mod tests;

pub(super) use junctions::NOISE;
pub(super) use medial_axis::EXACT_FIT;
pub use medial_axis::Roadmap;
pub(super) use search::widest_path;
