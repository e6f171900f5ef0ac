//! The user's own entities: those that are spawned with no id.
//!
//! Their shapes are in the app's lengths, and their `Transform`s place them. An entity that is
//! spawned with an id, as a command does it, is in units, and its `Transform` only follows.

mod adoption;
mod hierarchy;
mod obstacles;
mod robots;

use bevy::prelude::*;

pub(super) use adoption::renumbering;
pub(super) use hierarchy::Hierarchy;
pub(super) use obstacles::OwnObstacle;
pub(super) use robots::{OwnRobot, Scaled, scaled};

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((adoption::plugin, obstacles::plugin, robots::plugin));
}
