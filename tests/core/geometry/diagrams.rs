//! Voronoi diagrams of points, and their dual, the Delaunay triangulation.
