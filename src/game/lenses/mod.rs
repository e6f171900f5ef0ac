//! Overlays that show what the planner makes of the room, for the selected robot.

pub(crate) mod card;
mod diagrams;
mod free_circle;
mod growing;
mod grown_walls;
mod hulls;
mod islands;
mod legend;
mod locators;
mod narrowest;
mod point_location;
mod roadmap;
mod room_to_turn;
mod search_tree;
mod structure;
mod switches;
mod table;
mod trees;
mod triangles;

use bevy::prelude::*;

pub(crate) use legend::Legend;
pub(crate) use narrowest::paint_gap;
pub(crate) use switches::Lenses;
pub(crate) use table::{ALL_LENSES, legend};

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((switches::plugin, table::plugin));
}
