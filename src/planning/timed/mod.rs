//! One robot among things that move, in continuous time.
//!
//! Positions are in ticks and times in seconds.

mod convex_sum;
mod course;
mod distances;
mod figures;
mod intervals;
mod lattice;
mod line_of_sight;
mod reservations;
mod search;

pub(super) use course::{Course, Speeds};
pub(super) use lattice::Lattices;
pub(super) use reservations::{Heed, Reservations};
pub(super) use search::{Query, Searcher};
