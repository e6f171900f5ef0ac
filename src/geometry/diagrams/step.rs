//! What these algorithms report.

/// A step of a Voronoi diagram of points, or of a Delaunay triangulation.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum DiagramStep {}
