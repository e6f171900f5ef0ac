//! Shows what the world holds: the room, its obstacles, the robots and their routes.

mod actor;
mod band;
mod face;
mod figure;
mod obstacles;
pub(super) mod props;
mod robots;
mod room;
mod routes;
mod shortfall;
mod swelling;
mod swollen_walls;

use bevy::prelude::*;

pub(super) use actor::Actor;
pub(super) use figure::{Figure, Stance};
pub(super) use obstacles::solids;
pub(super) use routes::paint_turn;
pub(super) use swelling::Swelling;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        room::plugin,
        obstacles::plugin,
        swelling::plugin,
        swollen_walls::plugin,
        figure::plugin,
        actor::plugin,
        band::plugin,
        routes::plugin,
        shortfall::plugin,
        robots::plugin,
    ));
}
