//! Overlays that show what the planner makes of the room, for the selected robot.
//!
//! A new lens is a variant of [`Lens`], and a file that draws at the lens's [`Lenses::opacity`].

mod built;
mod diagrams;
mod free_circle;
mod growing;
mod grown_walls;
mod hulls;
mod islands;
mod legend;
mod locators;
mod narrowest;
mod roadmap;
mod room_to_turn;
mod search_tree;
mod switches;
mod trees;
mod triangles;
mod where_am_i;

use bevy::prelude::*;

pub(super) use legend::Legend;
pub(super) use narrowest::paint_gap;
pub(super) use switches::{ALL_LENSES, Lenses, row_height};

pub(super) use crate::level::Lens;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        switches::plugin,
        grown_walls::plugin,
        roadmap::plugin,
        narrowest::plugin,
        free_circle::plugin,
        room_to_turn::plugin,
        islands::plugin,
        hulls::plugin,
        growing::plugin,
        triangles::plugin,
        search_tree::plugin,
        trees::plugin,
        diagrams::plugin,
        where_am_i::plugin,
    ));
}
