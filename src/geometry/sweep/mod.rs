//! Plane sweeps. The line meets points in their order, by x and then by y, as if it leaned a
//! little. So a vertical segment is only the steepest one, and needs no case of its own.

mod intersections;
mod line;
mod plane_graph;

pub(crate) use intersections::for_each_meeting;
pub use intersections::{Meeting, segment_intersections};
pub(super) use plane_graph::{Stop, cmp_leaving, sweep_plane_graph};
