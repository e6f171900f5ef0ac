//! What follows a win: a clock for the celebration, and the best answer to compare with.

use std::time::Duration;

use bevy::prelude::*;

use super::schedule::PuzzleSystems;
use crate::game::base::{KeyedTask, Redraw, ScopedState, Screen};
use crate::game::state::{Progress, Settings};
use crate::level::Answer;
use crate::sim::{Attempt, Command, Phase, Play};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<Outcome>(Screen::Puzzle);
    app.add_systems(OnEnter(Screen::Puzzle), recall_best.in_set(PuzzleSystems::Open));
    app.add_systems(Update, (note_win, find_best).chain().in_set(PuzzleSystems::Follow));
}

/// The seconds after which everything that a win sets off has come to rest.
pub(super) const CELEBRATION: f32 = 1.6;

#[derive(Component, Default)]
pub(super) struct Outcome {
    /// While the results are shown.
    pub win: Option<Win>,
    /// Whether its secrets are out: the player has three stars, or has asked.
    pub is_revealed: bool,
    /// The best answer known and its score, once the puzzle has been won.
    pub best: Option<(Answer, f64)>,
    /// The best answer is a spoiler, except to a player who has three stars.
    pub shows_best: bool,
    search: KeyedTask<Option<(Answer, f64)>>,
}

#[derive(Clone, Copy)]
pub(super) struct Win {
    pub stars: u8,
    pub score: f64,
    /// In seconds, up to [`CELEBRATION`]. With reduced motion it is that from the start.
    pub age: f32,
    since: Duration,
}

impl Outcome {
    /// The answer to paint beside the player's.
    pub fn shown_best(&self) -> Option<&Answer> {
        self.best.as_ref().filter(|_| self.shows_best && self.win.is_some()).map(|best| &best.0)
    }
}

/// A solved level opens with the player's best answer on it.
fn recall_best(
    attempt: Res<Attempt>,
    progress: Res<Progress>,
    mut commands: MessageWriter<Command>,
) {
    let best = progress.best(attempt.puzzle()).map(|record| Play::Adopt(record.answer.clone()));
    commands.write_batch(best.map(Command::Play));
}

fn note_win(
    attempt: Res<Attempt>,
    (progress, settings): (Res<Progress>, Res<Settings>),
    time: Res<Time<Real>>,
    mut outcome: Single<&mut Outcome>,
    mut redraw: ResMut<Redraw>,
) {
    let saved_stars = progress.best(attempt.puzzle()).map_or(0, |record| record.stars);
    let verdict =
        attempt.verdict().filter(|it| attempt.phase() == Phase::Finished && it.stars() > 0);
    outcome.is_revealed |= saved_stars == 3 || verdict.is_some_and(|it| it.stars() == 3);
    let Some(verdict) = verdict else { return outcome.win = None };
    if outcome.win.is_none() {
        outcome.shows_best = saved_stars.max(verdict.stars()) == 3;
    }
    let since = outcome.win.map_or(time.elapsed(), |win| win.since);
    let age = (time.elapsed() - since).as_secs_f32().min(CELEBRATION);
    let age = if settings.reduced_motion { CELEBRATION } else { age };
    if outcome.win.is_none_or(|win| win.age != age) {
        redraw.request();
    }
    outcome.win = Some(Win { stars: verdict.stars(), score: verdict.score, age, since });
}

fn find_best(attempt: Res<Attempt>, mut outcome: Single<&mut Outcome>, mut redraw: ResMut<Redraw>) {
    if outcome.win.is_some() && outcome.best.is_none() {
        let (level, puzzle) = (attempt.level().clone(), attempt.puzzle().clone());
        outcome.search.ask((), move || {
            let answer = puzzle.best_answer(&level)?;
            let verdict = puzzle.judge(&level, &answer);
            verdict.outcome.is_ok().then_some((answer, verdict.score))
        });
        outcome.best = outcome.search.take(&mut redraw).flatten();
    }
}
