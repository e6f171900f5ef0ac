//! Reads the save at the start, and writes it whenever progress or settings change.

use bevy::prelude::*;

use super::progress::Record;
use super::store::{Save, Store};
use super::{Notices, Progress, Settings};
use crate::game::platform::storage::DataFolder;
use crate::sim::{Attempt, Finished, SimSystems};

pub(super) fn plugin(app: &mut App) {
    let (store, save, notice) = Store::open(app.world().resource::<DataFolder>());
    app.insert_resource(Notices(notice.into_iter().collect()));
    app.insert_resource(store).insert_resource(save.progress).insert_resource(save.settings);
    app.add_systems(Last, (record_wins, write_changes).chain().after(SimSystems::Stage));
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
