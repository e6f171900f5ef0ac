//! What is kept between runs: progress and settings, in one file in the platform's data folder.

mod notices;
mod progress;
mod settings;
mod store;

use std::path::PathBuf;

use bevy::prelude::*;

pub(super) use notices::Notices;
pub(super) use progress::{Progress, Record};
pub(super) use settings::Settings;
use store::{Save, Store};

use crate::sim::{Attempt, Finished, SimSystems};

pub(super) fn plugin(app: &mut App) {
    let (store, save, trouble) = Store::open(data_folder().as_deref());
    app.insert_resource(Notices(trouble.into_iter().collect()));
    app.insert_resource(store).insert_resource(save.progress).insert_resource(save.settings);
    app.add_systems(Last, (record_wins, write_changes).chain().after(SimSystems::Stage));
    app.add_plugins(settings::plugin);
}

pub(super) fn data_folder() -> Option<PathBuf> {
    directories::ProjectDirs::from("", "", "wiggle-room").map(|it| it.data_dir().to_owned())
}

fn record_wins(
    mut finished: MessageReader<Finished>,
    attempt: Option<Res<Attempt>>,
    mut progress: ResMut<Progress>,
) {
    let has_won = finished.read().any(|finished| finished.stars > 0);
    if let Some(attempt) = attempt.filter(|_| has_won)
        && let Some(verdict) = attempt.verdict()
    {
        let record = Record {
            stars: verdict.stars(),
            score: verdict.score,
            answer: attempt.answer().clone(),
        };
        progress.record(attempt.puzzle(), record);
    }
}

fn write_changes(
    progress: Res<Progress>,
    settings: Res<Settings>,
    mut store: ResMut<Store>,
    mut notices: ResMut<Notices>,
) {
    if progress.is_changed() || settings.is_changed() {
        notices.extend(store.write(Save { progress: progress.clone(), settings: *settings }));
    }
}
