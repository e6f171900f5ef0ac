//! Exact motion planning in the plane, and the puzzle game built on it.
//!
//! Each layer uses only those before it: [`geometry`], [`planning`], [`level`], [`formats`], and
//! with the Cargo features of the same names, `sim` and `game`.

#![warn(missing_docs)]
#![forbid(unsafe_code)]

pub mod formats;
#[cfg(feature = "game")]
pub mod game;
pub mod geometry;
pub mod level;
pub mod planning;
#[cfg(feature = "sim")]
pub mod sim;
