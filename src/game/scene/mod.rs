//! Makes the world's entities visible: the room, its obstacles, the robots, their goals and routes.

mod attachment;
mod cargo;
mod contacts;
mod face;
mod footprint;
mod goals;
mod inflated_walls;
mod inflation;
mod island;
mod jam;
mod life;
mod morph;
mod obstacles;
pub(crate) mod presets;
pub(crate) mod props;
mod robot_view;
mod robots;
mod room;
mod room_art;
mod routes;
mod shortfall;
mod sound;
mod swept_area;

use bevy::prelude::*;

pub(crate) use footprint::Footprint;
pub(crate) use inflation::Inflation;
pub(crate) use island::{Island, IslandFinder};
pub(crate) use morph::Morph;

pub(crate) use robot_view::RobotView;
pub(crate) use room_art::RoomArt;
pub(crate) use routes::draw_turn;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        room::plugin,
        obstacles::plugin,
        inflation::plugin,
        inflated_walls::plugin,
        island::plugin,
        footprint::plugin,
        robot_view::plugin,
        swept_area::plugin,
        routes::plugin,
        goals::plugin,
        (shortfall::plugin, jam::plugin, contacts::plugin),
        (morph::plugin, room_art::plugin, cargo::plugin, life::plugin),
        robots::plugin,
        sound::plugin,
    ));
}
