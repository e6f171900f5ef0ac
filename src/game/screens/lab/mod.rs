//! The lab: one player for the recordings of all [`lessons`](crate::lessons).

mod aside;
mod contents;
mod graph;
mod inset;
mod lesson_state;
mod look;
mod picture;
mod player;
mod query;
mod quiz;
mod room;
mod schedule;
mod space;
mod structures;
mod terms;
#[cfg(test)]
mod tests;
mod thumbnail;
mod tool;
mod transport;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        schedule::plugin,
        contents::plugin,
        lesson_state::plugin,
        player::plugin,
        aside::plugin,
        structures::plugin,
        transport::plugin,
        query::plugin,
        tool::plugin,
        picture::plugin,
        quiz::plugin,
    ));
}
