//! The tests that need no Bevy, in one binary so that they link once.

mod files;
mod geometry;
mod planning;
mod puzzles;
mod support;
