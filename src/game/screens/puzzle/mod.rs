//! The screen on which puzzles are played.
//!
//! Each form of [`Answer`](crate::level::Answer) has a module that draws it and lets the pointer
//! change it: `way`, `pieces` and `outline`. Each of `kinds` spawns the components of the one it uses.

mod badges;
mod conduct;
mod earned;
mod explain;
mod feedback;
mod instruction;
mod kinds;
mod outline;
mod panels;
mod payoff;
mod pieces;
mod replay;
mod robots;
mod room;
mod rotation;
mod schedule;
mod snap;
mod tutorial;
mod way;
mod win;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        schedule::plugin,
        kinds::plugin,
        earned::plugin,
        tutorial::plugin,
        feedback::plugin,
        (
            win::plugin,
            conduct::plugin,
            badges::plugin,
            payoff::plugin,
            replay::plugin,
            room::plugin,
        ),
        robots::plugin,
        rotation::plugin,
        way::plugin,
        pieces::plugin,
        outline::plugin,
        panels::plugin,
    ));
}
