//! Voronoi diagrams and Delaunay triangulations of points.
//!
//! A repeated point is one site, which goes by its first index in the input. Each method only has to find
//! out which sites are neighbours. A cell is then what their bisectors leave, and is exact.

mod cells;
mod circle_event;
mod delaunay;
mod farthest;
mod fortune;
mod guibas_stolfi;
mod order_k;
mod post_office;
mod quad_edge;
mod step;

pub use cells::{VoronoiCell, voronoi_cells};
pub use delaunay::delaunay_by_insertion;
pub use farthest::farthest_cells;
pub use guibas_stolfi::delaunay;
pub use order_k::order_k_cells;
pub use post_office::PostOffice;
pub use step::DiagramStep;
