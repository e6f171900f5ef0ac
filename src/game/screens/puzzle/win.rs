//! What is known of a win: its age, and the best answer to compare with.

use std::time::Duration;

use bevy::prelude::*;

use crate::game::base::{KeyedTask, Redraw, Screen, wording};
use crate::game::state::{Progress, Settings};
use crate::level::{Answer, Kind};
use crate::sim::{Attempt, Command, Phase, Play};
use super::schedule::{PuzzleSystems, winning_verdict};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Puzzle), open.in_set(PuzzleSystems::Open));
    app.add_systems(Update, (note_win, find_best).chain().in_set(PuzzleSystems::Follow));
}

/// The ages of a win, in seconds, at which things happen.
pub(super) mod timeline {
    /// The robot has cheered in the room, which now turns into its maze.
    pub const RESULTS: f32 = 0.7;
    pub const STARS: [f32; 3] = [1.2, 1.55, 1.9];
    pub const RUN: std::ops::Range<f32> = 1.6..3.3;
    pub const BADGES: [f32; 3] = [2.4, 2.6, 2.8];
    pub const RECORD: f32 = 3.0;
    /// Everything has come to rest.
    pub const END: f32 = 5.0;
}

#[derive(Component, Default)]
pub(super) struct Outcome {
    pub win: Option<Win>,
    /// Whether its secrets are out: the player has three stars, or has asked.
    pub is_revealed: bool,
    /// The best answer known and its score, once the puzzle has been won.
    pub best: Option<(Answer, f64)>,
    pub shows_best: bool,
    /// Whether the level had no star when it was opened.
    pub was_unsolved: bool,
    search: KeyedTask<Option<(Answer, f64)>>,
}

#[derive(Clone, Copy)]
pub(super) struct Win {
    pub stars: u8,
    pub score: f64,
    /// Those that this very win earns, in the order of [`Badge::ALL`].
    pub badges: [bool; 3],
    /// In seconds, up to the timeline's end. With reduced motion it is that from the start.
    pub age: f32,
    /// Its age in the frame before.
    last_age: f32,
    since: Duration,
}

/// How a score compares with the best known, as far as the screen shows them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Standing {
    Behind,
    Level,
    Ahead,
}

impl Win {
    /// Whether it has reached an age in this frame.
    pub fn passes(&self, age: f32) -> bool {
        self.last_age < age && age <= self.age
    }
}

impl Outcome {
    /// The win, once the room has been cleared for it.
    pub fn results(&self) -> Option<Win> {
        self.win.filter(|win| win.age >= timeline::RESULTS)
    }

    /// The answer to paint beside the player's.
    pub fn shown_best(&self) -> Option<&Answer> {
        self.best.as_ref().filter(|_| self.shows_best && self.win.is_some()).map(|best| &best.0)
    }

    pub fn standing(&self, kind: Kind) -> Option<Standing> {
        Some(Standing::of(kind, self.win?.score, self.best.as_ref()?.1))
    }
}

impl Standing {
    fn of(kind: Kind, score: f64, best: f64) -> Self {
        if wording::score(kind, score) == wording::score(kind, best) {
            Self::Level
        } else if (score > best) != kind.wants_more() {
            Self::Behind
        } else if kind.spec().optimal_method.is_some() {
            // Only rounding gets past a proven optimum.
            Self::Level
        } else {
            Self::Ahead
        }
    }
}

/// A solved level opens with the player's best answer on it, unless it opens on a win.
fn open(
    attempt: Res<Attempt>,
    progress: Res<Progress>,
    mut entities: Commands,
    mut commands: MessageWriter<Command>,
) {
    let best = progress.best(attempt.puzzle()).map(|record| Play::Adopt(record.answer.clone()));
    entities.spawn((
        Outcome { was_unsolved: best.is_none(), ..default() },
        DespawnOnExit(Screen::Puzzle),
    ));
    commands.write_batch(best.filter(|_| attempt.phase() == Phase::Editing).map(Command::Play));
}

fn note_win(
    attempt: Res<Attempt>,
    (progress, settings): (Res<Progress>, Res<Settings>),
    time: Res<Time<Real>>,
    mut outcome: Single<&mut Outcome>,
    mut redraw: ResMut<Redraw>,
) {
    let verdict = winning_verdict(&attempt);
    outcome.is_revealed |=
        progress.stars(attempt.level()) == 3 || verdict.is_some_and(|it| it.stars() == 3);
    let Some(verdict) = verdict else { return (outcome.win, outcome.shows_best) = (None, false) };
    let new = Win {
        stars: verdict.stars(),
        score: verdict.score,
        badges: default(),
        age: 0.0,
        last_age: 0.0,
        since: time.elapsed(),
    };
    let win = outcome.win.get_or_insert(new);
    let age = (time.elapsed() - win.since).as_secs_f32().min(timeline::END);
    win.last_age =
        std::mem::replace(&mut win.age, if settings.reduced_motion { timeline::END } else { age });
    if win.last_age < timeline::END {
        redraw.request();
    }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::level::Kind;

    #[test]
    fn only_a_best_that_is_not_proven_can_be_beaten() {
        let standings = |kind| [9.0, 10.0, 11.0].map(|score| Standing::of(kind, score, 10.0));
        assert_eq!(standings(Kind::Clear), [Standing::Ahead, Standing::Level, Standing::Behind]);
        assert_eq!(standings(Kind::Sofa), [Standing::Behind, Standing::Level, Standing::Ahead]);
        assert_eq!(standings(Kind::Route), [Standing::Level, Standing::Level, Standing::Behind]);
    }
}
