//! Which lenses the player may use in this puzzle, and which of them are news.

use std::collections::BTreeSet;

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;

use super::PuzzleSystems;
use super::win::Outcome;
use crate::game::lenses::{ALL_LENSES, Lenses};
use crate::game::save::Progress;
use crate::game::scene::Swelling;
use crate::game::travel::Whereabouts;
use crate::level::{Kind, Lens, Puzzle, campaign};
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<NewLenses>();
    app.add_systems(Update, hand_out_lenses.in_set(PuzzleSystems::Open));
    app.add_systems(Update, unlock_lenses.in_set(PuzzleSystems::Direct));
}

/// Lenses to point out, until the player touches their switches.
#[derive(Resource, Default, Deref, DerefMut)]
pub(super) struct NewLenses(Vec<Lens>);

#[derive(SystemParam)]
pub(super) struct Earned<'w> {
    attempt: Res<'w, Attempt>,
    progress: Res<'w, Progress>,
    whereabouts: Res<'w, Whereabouts>,
}

impl Earned<'_> {
    /// How a lens that is locked can be had, in a few words and in a sentence.
    pub fn how_to_get(&self, lens: Lens) -> [String; 2] {
        let introduction = campaign().iter().zip(1..).find(|(it, _)| it.lenses.contains(&lens));
        let [few_words, sentence] = match introduction.filter(|_| !self.has(lens)) {
            _ if self.attempt.puzzle().hints.iter().any(|hint| hint.lens == Some(lens)) => {
                ["hint", "One of the hints gives you this lens."]
            }
            Some((chapter, number)) => {
                let sentence =
                    format!("You earn this lens in chapter {number}, {}.", chapter.title);
                return [format!("ch. {number}"), sentence];
            }
            None => ["solve", "Solve the puzzle without this lens, and you get it back."],
        };
        [few_words, sentence].map(str::to_owned)
    }

    /// Outside the campaign there is nothing to earn.
    fn has(&self, lens: Lens) -> bool {
        self.whereabouts.stop.is_none() || self.progress.has_lens(source_of(lens))
    }

    fn usable(&self, is_solved: bool) -> BTreeSet<Lens> {
        // The search tree holds the shortest way.
        let withheld = [&self.attempt.puzzle().withheld[..], &[Lens::SearchTree]].concat();
        let is_withheld =
            |lens| !is_solved && [lens, source_of(lens)].iter().any(|it| withheld.contains(it));
        let earned = ALL_LENSES.into_iter().filter(|&it| self.has(it) && !is_withheld(it));
        earned.chain(self.attempt.hints().iter().filter_map(|hint| hint.lens)).collect()
    }
}

/// A lens on the planner's inner workings comes and goes with the grown walls, which it would give away.
fn source_of(lens: Lens) -> Lens {
    match lens {
        Lens::Roadmap | Lens::Narrowest | Lens::FreeCircle | Lens::RoomToTurn | Lens::Islands => {
            lens
        }
        _ => Lens::GrownWalls,
    }
}

/// Whether this is the first puzzle of the campaign in which a lens can be used from the start.
fn introduces(puzzle: &Puzzle, lens: Lens) -> bool {
    let chapters = campaign().iter().skip_while(|chapter| !chapter.lenses.contains(&lens));
    let mut puzzles = chapters.flat_map(|it| &it.levels).filter_map(|it| it.level.puzzle.as_ref());
    puzzles.find(|it| !it.withheld.contains(&lens)) == Some(puzzle)
}

fn hand_out_lenses(
    earned: Earned,
    mut lenses: ResMut<Lenses>,
    mut new: ResMut<NewLenses>,
    mut swelling: ResMut<Swelling>,
) {
    let puzzle = earned.attempt.puzzle();
    let is_solved = earned.progress.best(puzzle).is_some();
    let usable = earned.usable(is_solved);
    new.0 = usable.iter().copied().filter(|&it| !is_solved && introduces(puzzle, it)).collect();
    // A sofa's grown walls change with each corner that is dragged, which is too much to start with.
    let usual = (puzzle.kind() != Kind::Sofa).then_some(Lens::GrownWalls);
    lenses.show_only(&usual.into_iter().chain(new.first().copied()).collect::<Vec<_>>());
    lenses.allow_only(&usable);
    *swelling = default();
}

/// A lens that a hint or a win has just given is switched on.
fn unlock_lenses(
    earned: Earned,
    outcome: Res<Outcome>,
    mut lenses: ResMut<Lenses>,
    mut new: ResMut<NewLenses>,
    mut hints_seen: Local<usize>,
) {
    let (attempt, usable) = (&earned.attempt, earned.usable(outcome.is_solved));
    let is_returned =
        |lens: &Lens| attempt.puzzle().withheld.contains(lens) && !lenses.allows(*lens);
    let fresh_hints = attempt.hints().iter().skip(*hints_seen);
    let given: Vec<Lens> = usable
        .iter()
        .copied()
        .filter(is_returned)
        .chain(fresh_hints.filter_map(|it| it.lens))
        .collect();
    *hints_seen = attempt.hints().len();
    lenses.allow_only(&usable);
    for lens in given {
        lenses.switch_on(lens);
        new.retain(|&other| other != lens);
        new.insert(0, lens);
    }
}
