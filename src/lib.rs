//! Exact motion planning in the plane, and the puzzle game built on it.

#![warn(missing_docs)]
#![forbid(unsafe_code)]

pub mod geometry;
