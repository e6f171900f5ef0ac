//! The faces into which lines cut the plane (Edelsbrunner, O'Rourke and Seidel 1986). O(n²).
//!
//! Each line is walked through the faces that it crosses, its zone, and these have O(n) edges in all.
//! Lines come in the order of their slopes. So a new line starts below all others, and it enters each
//! face through the floor and leaves through the ceiling.

mod step;
mod triples;
mod zones;

pub use step::ArrangementStep;
pub use triples::{smallest_triangle, three_on_a_line};
pub use zones::Arrangement;
