//! Saves what has been done since the room was opened or reset, as a scenario.

use bevy::prelude::*;

use super::initial_level::InitialLevel;
use crate::formats::printable;
use crate::game::base::Screen;
use crate::game::platform::storage::{DataFolder, save_scenario};
use crate::game::state::Notices;
use crate::sim::{Errand, RobotId, Status, Transcript, transcript_plugin};

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(transcript_plugin).add_observer(save);
    app.add_systems(OnEnter(Screen::Sandbox), |world: &mut World| {
        world.insert_resource(Transcript::default())
    });
    app.add_systems(OnExit(Screen::Sandbox), |world: &mut World| {
        _ = world.remove_resource::<Transcript>()
    });
}

#[derive(Event)]
pub(super) struct SaveScenario;

fn save(
    _: On<SaveScenario>,
    transcript: Res<Transcript>,
    initial: Single<&InitialLevel>,
    robots: Query<(&RobotId, &Status, &Errand)>,
    data: Res<DataFolder>,
    mut notices: ResMut<Notices>,
) {
    let saved = save_scenario(&data, &initial.level.name, |level_file| {
        let (scenario, level) =
            transcript.scenario(level_file, robots).map_err(std::io::Error::other)?;
        Ok([level.to_ron(), scenario.to_ron()])
    });
    notices.push_back(printable(&match saved {
        Ok(path) => format!(
            "The scenario is saved, with its level beside it. Run it with: wiggle-room test \"{}\"",
            path.display()
        ),
        Err(cause) => format!("The scenario cannot be saved: {cause}."),
    }));
}
