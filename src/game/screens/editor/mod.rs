//! The level editor: a screen on a [`Document`](crate::editing::Document), which has the edits.
//!
//! `preview` has the world show the document, and `findings` has it analysed. `select`, `pen` and `keys`
//! change it on the stage, and `panels` beside it. `files` and `playtest` lead in and out.

mod actions;
mod drag;
mod draw;
mod files;
mod findings;
mod gestures;
mod handles;
mod keys;
mod kinds;
mod meshes;
mod outlines;
mod panels;
mod pen;
mod playtest;
mod preview;
mod request;
mod schedule;
mod select;
mod state;
mod tab;
mod tool;
mod underlay;

use bevy::prelude::*;

pub use files::Workpiece;
pub(crate) use request::Request;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        schedule::plugin,
        state::plugin,
        gestures::plugin,
        preview::plugin,
        findings::plugin,
        select::plugin,
        pen::plugin,
        keys::plugin,
        draw::plugin,
        meshes::plugin,
        panels::plugin,
        playtest::plugin,
        files::plugin,
        underlay::plugin,
    ));
}
