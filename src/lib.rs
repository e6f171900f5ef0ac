//! Exact motion planning in the plane, and the puzzle game built on it.
//!
//! Each layer uses only those before it: [`geometry`], [`planning`], [`level`], [`formats`].

#![warn(missing_docs)]
#![forbid(unsafe_code)]

pub mod formats;
pub mod geometry;
pub mod level;
pub mod planning;
