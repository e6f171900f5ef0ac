//! Playing a puzzle: the player edits an answer, the judge looks at each version, and on the word
//! the robots act it out.

mod attempt;
mod messages;
mod stage;

use bevy::prelude::*;

use super::SimSystems;
pub use attempt::{Attempt, Phase};
pub use messages::{Finished, Play};
pub(super) use stage::{begin, end};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<Finished>();
    let is_playing = || resource_exists::<Attempt>;
    app.add_systems(
        PreUpdate,
        stage::receive_verdict.run_if(is_playing()).in_set(SimSystems::Receive),
    );
    let direct = (stage::finish, stage::ask_for_verdict, stage::set_scene).chain();
    app.add_systems(Last, direct.run_if(is_playing()).in_set(SimSystems::Stage));
}
