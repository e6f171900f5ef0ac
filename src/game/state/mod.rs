//! What outlasts a screen: progress, settings, the save, and where the player is.

mod navigation;
mod notices;
mod progress;
mod save;
mod settings;
mod store;

use bevy::prelude::*;

pub(crate) use navigation::{
    CampaignIndex, Ending, Navigate, Navigation, SandboxLevel, sandbox_room,
};
pub(crate) use notices::Notices;
pub(crate) use progress::{Badge, Progress};
pub(crate) use settings::Settings;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((save::plugin, settings::plugin, navigation::plugin));
}
