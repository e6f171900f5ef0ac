//! Voronoi diagrams of points, and their dual, the Delaunay triangulation.

mod step;

pub use step::DiagramStep;
