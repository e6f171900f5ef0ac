//! What the level editor does, with no window: a [`Document`], the edits to it, and what is known of it.
//!
//! An edit is a method of [`Work`]. It may leave the level invalid, since a designer passes through
//! such states, but never with a number that a level file cannot hold.

mod analysis;

mod backing;
mod boolean;
mod clipboard;
mod corners;
mod document;
mod file;
mod import;
mod index;
mod item;
mod kinds;
mod picking;
mod primitives;
mod problems;
mod puzzle;
mod refusal;
mod role;
mod shapes;

mod snap;
mod stars;
#[cfg(test)]
mod tests;
mod transform;
mod work;

pub(crate) use analysis::{Analysis, Solvability, Way};

pub(crate) use backing::Stamp;
pub(crate) use boolean::Operation;
pub(crate) use corners::Corner;
pub(crate) use document::Document;
pub(crate) use file::FileChange;
pub(crate) use import::{Pane, Reading, Scope};
pub(crate) use index::Index;
pub(crate) use item::{End, Item};
pub(crate) use primitives::{USUAL_TURN_STEPS, circle_corners};
pub(crate) use problems::{Problem, Remedy};
pub(crate) use refusal::{Edited, Refusal};
pub(crate) use role::Role;
pub(crate) use snap::{Snapped, Snapping};
pub(crate) use transform::Transform;
pub(crate) use work::Work;
