//! Makes the game audible: its cues, its robots' contacts and its music.

mod collisions;
mod playback;
mod synth;

use bevy::prelude::*;

use crate::sim::SimSystems;

pub(super) fn plugin(app: &mut App) {
    let systems = (collisions::listen, playback::cue_wins, playback::play).chain();
    app.init_resource::<playback::Output>();
    app.register_required_components::<super::RobotView, collisions::LastFrame>();
    app.add_systems(Last, systems.after(SimSystems::Stage));
}
