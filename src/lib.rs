//! Exact motion planning in the plane, and the puzzle game built on it.
//!
//! Each layer uses only those before it: [`geometry`], [`planning`], [`level`], [`formats`],
//! [`lessons`], and with the Cargo features of the same names, `sim` and `game`.
//! The [`prelude`] has what most programs need.

#![warn(missing_docs)]
#![forbid(unsafe_code)]

// Only the game uses it, but its tests need no window.
#[cfg(any(feature = "game", test))]
#[cfg_attr(not(feature = "game"), allow(dead_code, unused_imports))]
mod editing;
pub mod formats;
#[cfg(feature = "game")]
pub mod game;
pub mod geometry;
#[cfg(any(feature = "sim", test))]
mod history;
pub mod lessons;
pub mod level;
mod look;
pub mod planning;
pub mod prelude;
#[cfg(feature = "sim")]
pub mod sim;
mod threads;
