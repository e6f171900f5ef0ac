//! Each algorithm against brute force or an oracle.

mod arcs;
mod booleans;
mod convex;
mod halfplanes;
mod hull;
mod intersections;
mod minkowski;
mod oracle;
mod outline;
mod subdivision;
mod triangulation;
