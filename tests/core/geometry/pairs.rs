//! The nearest and the farthest two points.
