//! Plane sweeps. The line meets points in their order, by x and then by y, which is a symbolic
//! shear. So a vertical segment is only the steepest one, and needs no case of its own.

mod curves;
mod intersections;
mod line;
mod orthogonal;
mod plane_graph;

pub(super) use curves::{Curve, Event, sweep_curves, try_sweep_curves};
pub(crate) use intersections::for_each_meeting;
pub(super) use intersections::rightward;
pub use intersections::{Meeting, red_blue_intersections, segment_intersections};
pub(super) use line::{Slot, SweepLine};
pub use orthogonal::{Slanted, orthogonal_intersections};
pub(super) use plane_graph::{VertexEvent, cmp_leaving, sort_for_sweep, sweep_plane_graph};
