//! What the player has reached and solved. Levels are known by their ids alone, so renaming and
//! reordering lose nothing, and the record of a level that is gone is kept.

use std::collections::{BTreeMap, BTreeSet};

use bevy::prelude::Resource;
use serde::{Deserialize, Serialize};

use crate::level::{Answer, Chapter, Kind, Lens, Level, Puzzle, campaign};

/// The player's best at one puzzle.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Record {
    pub stars: u8,
    pub score: f64,
    pub answer: Answer,
}

impl Record {
    fn beats(&self, other: &Self, kind: Kind) -> bool {
        let merit = |it: &Self| (it.stars, if kind.wants_more() { it.score } else { -it.score });
        merit(self) > merit(other)
    }
}

/// Each goes with three stars.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
pub(crate) enum Badge {
    /// The optimum where the planner proves it, and else the best known score.
    Optimum,
    NoHints,
    /// Each kind of puzzle has one of its own.
    Feat,
}

impl Badge {
    pub const ALL: [Self; 3] = [Self::Optimum, Self::NoHints, Self::Feat];
}

#[derive(Resource, Clone, Debug, Default, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Progress {
    /// The levels that have been opened.
    reached: BTreeSet<String>,
    solved: BTreeMap<String, Record>,
    #[serde(default)]
    badges: BTreeMap<String, BTreeSet<Badge>>,
    /// Of the levels that were won in this run. A merge needs it to tell the better of two scores.
    #[serde(skip)]
    kinds: BTreeMap<String, Kind>,
}

impl PartialEq for Progress {
    fn eq(&self, other: &Self) -> bool {
        (&self.reached, &self.solved, &self.badges)
            == (&other.reached, &other.solved, &other.badges)
    }
}

impl Progress {
    pub fn best(&self, puzzle: &Puzzle) -> Option<&Record> {
        self.solved.get(puzzle.id.as_ref()?)
    }

    /// From 0 to 3.
    pub fn stars(&self, level: &Level) -> u8 {
        level
            .puzzle
            .as_ref()
            .and_then(|puzzle| self.best(puzzle))
            .map_or(0, |best| best.stars.min(3))
    }

    pub fn has_badge(&self, level: &Level, badge: Badge) -> bool {
        id_of(level).and_then(|id| self.badges.get(id)).is_some_and(|it| it.contains(&badge))
    }

    pub fn award(&mut self, level: &Level, badge: Badge) {
        id_of(level).inspect(|&id| _ = self.badges.entry(id.clone()).or_default().insert(badge));
    }

    pub fn has_solved(&self, chapter: &Chapter) -> bool {
        chapter.levels.iter().all(|entry| self.stars(&entry.level) > 0)
    }

    pub fn has_reached(&self, level: &Level) -> bool {
        id_of(level).is_some_and(|id| self.reached.contains(id) || self.solved.contains_key(id))
    }

    /// A chapter's first level is always open, so that being stuck on one kind holds up no other.
    pub fn is_open(&self, chapter: &Chapter, index: usize) -> bool {
        index == 0
            || self.stars(&chapter.levels[index - 1].level) > 0
            || chapter.levels[index..].iter().any(|entry| self.has_reached(&entry.level))
    }

    /// Whether the player has got as far as the chapter that introduces the lens.
    pub fn has_lens(&self, lens: Lens) -> bool {
        let from_there = campaign().iter().skip_while(|chapter| !chapter.lenses.contains(&lens));
        from_there.flat_map(|chapter| &chapter.levels).any(|entry| self.has_reached(&entry.level))
    }

    pub fn reach(&mut self, level: &Level) {
        self.reached.extend(id_of(level).cloned());
    }

    /// Keeps the record only if it beats the one before.
    pub(super) fn record(&mut self, puzzle: &Puzzle, new: Record) {
        let Some(id) = &puzzle.id else { return };
        if self.best(puzzle).is_none_or(|old| new.beats(old, puzzle.kind())) {
            self.solved.insert(id.clone(), new);
            self.kinds.insert(id.clone(), puzzle.kind());
        }
    }

    /// Takes in what another window of the game has saved meanwhile. `known` is what the file held
    /// before that.
    pub(super) fn merge(&mut self, theirs: Self, known: &Self) {
        self.reached.extend(theirs.reached);
        for (id, badges) in theirs.badges {
            self.badges.entry(id).or_default().extend(badges);
        }
        for (id, record) in theirs.solved {
            let is_beaten = |ours: &Record| {
                known.solved.get(&id) == Some(ours)
                    || self.kinds.get(&id).is_none_or(|&kind| record.beats(ours, kind))
            };
            if self.solved.get(&id).is_none_or(is_beaten) {
                self.solved.insert(id, record);
            }
        }
    }
}

fn id_of(level: &Level) -> Option<&String> {
    level.puzzle.as_ref()?.id.as_ref()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn record(stars: u8, score: f64) -> Record {
        Record { stars, score, answer: Answer::Moves(Vec::new()) }
    }

    #[test]
    fn only_a_better_record_replaces_one_whatever_the_level_is_called() {
        let mut level = campaign()[0].levels[0].level.clone();
        let puzzle = level.puzzle.clone().unwrap();
        assert!(!puzzle.kind().wants_more());
        let mut progress = Progress::default();
        for new in [record(2, 20.0), record(2, 19.0), record(2, 19.5), record(1, 30.0)] {
            progress.record(&puzzle, new);
        }
        level.name = "Another name".to_owned();
        assert_eq!((progress.best(&puzzle), progress.stars(&level)), (Some(&record(2, 19.0)), 2));
    }

    #[test]
    fn a_level_opens_when_the_one_before_is_solved_or_skipped() {
        let chapter = &campaign()[1];
        let mut progress = Progress::default();
        let open = |progress: &Progress| [0, 1, 2, 3].map(|index| progress.is_open(chapter, index));
        assert_eq!(open(&progress), [true, false, false, false]);
        progress.record(chapter.levels[0].level.puzzle.as_ref().unwrap(), record(1, 1.0));
        assert_eq!(open(&progress), [true, true, false, false]);
        progress.reach(&chapter.levels[2].level);
        assert_eq!(open(&progress), [true, true, true, false]);
    }

    #[test]
    fn a_chapter_brings_its_own_lenses_and_those_before_it() {
        let mut progress = Progress::default();
        let lenses =
            |progress: &Progress| [0, 1, 2].map(|nth| progress.has_lens(campaign()[nth].lenses[0]));
        assert_eq!(lenses(&progress), [false; 3]);
        progress.reach(&campaign()[1].levels[0].level);
        assert_eq!(lenses(&progress), [true, true, false]);
    }
}
