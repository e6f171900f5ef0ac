//! Which lenses the player may use in this puzzle, and which of them are news.

use std::collections::BTreeSet;

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;

use super::kinds;
use super::schedule::PuzzleSystems;
use super::win::Outcome;
use crate::game::base::Screen;
use crate::game::lenses::{ALL_LENSES, Lenses, legend};
use crate::game::scene::Morph;
use crate::game::state::{Navigation, Progress};
use crate::level::{Lens, Puzzle, campaign};
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Puzzle), hand_out_lenses.in_set(PuzzleSystems::Open));
    app.add_systems(Update, unlock_lenses.in_set(PuzzleSystems::Style));
}

/// Lenses to point out, until the player touches their switches.
#[derive(Component, Default, Deref, DerefMut)]
pub(super) struct NewLenses(Vec<Lens>);

#[derive(Component)]
struct HintsSeen(usize);

#[derive(SystemParam)]
pub(super) struct Earned<'w> {
    attempt: Res<'w, Attempt>,
    progress: Res<'w, Progress>,
    navigation: Res<'w, Navigation>,
}

impl Earned<'_> {
    /// How a lens that is held back can be had.
    pub fn how_to_get(&self, lens: Lens) -> &'static str {
        match self.comes_with_a_hint(lens) {
            true => "It comes with a hint, or with three stars. Click to have it now.",
            false => {
                "It would give the answer away, so it comes with three stars. Click to have it now."
            }
        }
    }

    pub fn comes_with_a_hint(&self, lens: Lens) -> bool {
        self.attempt.puzzle().hints.iter().any(|hint| hint.lens == Some(lens))
    }

    /// Outside the campaign there is nothing to earn.
    pub fn has(&self, lens: Lens) -> bool {
        self.navigation.level.is_none() || self.progress.has_lens(source_of(lens))
    }

    fn usable(&self, is_revealed: bool) -> BTreeSet<Lens> {
        // The search tree holds the shortest way.
        let withheld = [&self.attempt.puzzle().withheld[..], &[Lens::SearchTree]].concat();
        let is_withheld =
            |lens| !is_revealed && [lens, source_of(lens)].iter().any(|it| withheld.contains(it));
        let earned = ALL_LENSES.iter().copied().filter(|&it| self.has(it) && !is_withheld(it));
        earned.chain(self.attempt.hints().iter().filter_map(|hint| hint.lens)).collect()
    }
}

/// The lens that this one is earned and withheld with.
fn source_of(lens: Lens) -> Lens {
    if legend(lens).reveals_grown_walls { Lens::GrownWalls } else { lens }
}

/// Whether this is the first puzzle of the campaign in which a lens can be used from the start.
fn introduces(puzzle: &Puzzle, lens: Lens) -> bool {
    let chapters = campaign().iter().skip_while(|chapter| !chapter.lenses.contains(&lens));
    let mut puzzles = chapters.flat_map(|it| &it.levels).filter_map(|it| it.level.puzzle.as_ref());
    puzzles.find(|it| !it.withheld.contains(&lens)) == Some(puzzle)
}

fn hand_out_lenses(earned: Earned, mut commands: Commands) {
    let puzzle = earned.attempt.puzzle();
    let is_solved = earned.progress.best(puzzle).is_some();
    let usable = earned.usable(earned.progress.stars(earned.attempt.level()) == 3);
    let new: Vec<_> =
        usable.iter().copied().filter(|&it| !is_solved && introduces(puzzle, it)).collect();
    let mut lenses =
        Lenses::showing(kinds::spec(puzzle.kind()).lens.into_iter().chain(new.first().copied()));
    lenses.allow_only(usable);
    commands.spawn((lenses, NewLenses(new), HintsSeen(0), DespawnOnExit(Screen::Puzzle)));
}

/// A lens that a hint or a win has just given is switched on.
fn unlock_lenses(
    earned: Earned,
    outcome: Single<&Outcome>,
    mut lenses: Single<&mut Lenses>,
    mut new: Single<&mut NewLenses>,
    (mut hints_seen, mut morph): (Single<&mut HintsSeen>, Single<&mut Morph>),
) {
    let (attempt, usable) = (&earned.attempt, earned.usable(outcome.is_revealed));
    let is_returned =
        |lens: &Lens| attempt.puzzle().withheld.contains(lens) && !lenses.allows(*lens);
    let fresh_hints = attempt.hints().iter().skip(hints_seen.0);
    let given: Vec<Lens> = usable
        .iter()
        .copied()
        .filter(is_returned)
        .chain(fresh_hints.filter_map(|it| it.lens))
        .collect();
    if attempt.hints()[hints_seen.0..].iter().any(|hint| hint.lens.is_some()) {
        morph.want_blueprint(true);
    }
    hints_seen.0 = attempt.hints().len();
    lenses.allow_only(usable);
    for lens in given {
        *lenses.switch(lens) = true;
        new.retain(|&other| other != lens);
        new.insert(0, lens);
    }
}
