//! Each algorithm against brute force or an oracle.

mod arcs;
mod arrangement;
mod booleans;
mod convex;
mod diagrams;
mod halfplanes;
mod hull;
mod intersections;
mod location;
mod minkowski;
mod oracle;
mod outline;
mod pairs;
mod rounding;
mod solid;
mod subdivision;
mod trees;
mod triangulation;
