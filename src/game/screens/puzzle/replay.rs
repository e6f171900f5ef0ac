//! Saves the winning answer as a GIF, off the main thread.

use std::path::PathBuf;

use bevy::prelude::*;

use super::schedule::{PuzzleSystems, winning_verdict};
use crate::game::base::{KeyedTask, Redraw, ScopedState, Screen};
use crate::game::platform::storage::{self, DataFolder};
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<Replay>(Screen::Puzzle);
    app.add_systems(Update, save.in_set(PuzzleSystems::Follow));
}

#[derive(Default, PartialEq)]
pub(super) enum Saving {
    #[default]
    Unasked,
    UnderWay,
    Done(Result<PathBuf, String>),
}

#[derive(Component, Default)]
pub(super) struct Replay {
    pub state: Saving,
    task: Option<KeyedTask<Result<PathBuf, String>>>,
}

fn save(
    mut replay: Single<&mut Replay>,
    attempt: Res<Attempt>,
    data: Res<DataFolder>,
    mut redraw: ResMut<Redraw>,
) {
    if replay.state == Saving::UnderWay {
        let task = replay.task.get_or_insert_with(|| {
            let (level, answer, data) =
                (attempt.level().clone(), attempt.answer().clone(), data.clone());
            let mut task = KeyedTask::default();
            task.ask((), move || {
                let bytes = crate::formats::replay::gif(&level, &answer)?;
                storage::save_picture(&data, &level.name, &bytes).map_err(|error| error.to_string())
            });
            task
        });
        if let Some(outcome) = task.take(&mut redraw) {
            **replay = Replay { state: Saving::Done(outcome), task: None };
        }
    } else if winning_verdict(&attempt).is_none() {
        replay.state = Saving::Unasked;
    }
}
