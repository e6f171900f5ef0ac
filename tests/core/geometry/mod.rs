//! Each algorithm against brute force or an oracle.

mod booleans;
mod hull;
mod intersections;
mod minkowski;
mod oracle;
mod outline;
mod triangulation;
