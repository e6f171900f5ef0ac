//! Two ways to draw in the world. In both, lines are smooth and keep their width at any zoom.
//!
//! What is large and seldom changes is a [`Sketch`] on one of the [`Sheets`]: a mesh, made off the
//! main thread. What is small and moves is painted on the [`Canvas`] in each frame, above them.

mod canvas;
mod ink;
mod sheets;
mod sketch;

use bevy::prelude::*;

pub(super) use canvas::Canvas;
pub(super) use ink::Ink;
pub(super) use sheets::{Sheet, Sheets};
pub(super) use sketch::{Sketch, Spot};

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((ink::plugin, sheets::plugin));
}
