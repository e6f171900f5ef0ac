//! The state of the puzzle that is being played.

use std::mem::discriminant;
use std::sync::Arc;

use bevy::prelude::Resource;

use super::Play;
use crate::history::History;
use crate::level::{Answer, Hint, Level, Move, Puzzle, Verdict};
use crate::planning::limits;
use crate::sim::Refusal;

/// Where an [`Attempt`] stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Phase {
    /// The player works on the answer.
    Editing,
    /// The player has said go, and the verdict is not in yet.
    Judging,
    /// The robots act the answer out.
    Running,
    /// They have stopped.
    Finished,
}

/// The puzzle that is being played, and the player's answer so far. It exists from
/// [`Command::Begin`](crate::sim::Command::Begin) to the next `Load`.
#[derive(Resource, Debug)]
pub struct Attempt {
    pub(super) level: Arc<Level>,
    history: History<Answer>,
    /// Counts the changes to the answer.
    pub(super) revision: u64,
    /// The last verdict, and the revision that it is about.
    pub(super) judged: Option<(u64, Verdict)>,
    pub(super) phase: Phase,
    /// Whether the world shows the last verdict and the phase.
    pub(super) is_staged: bool,
    pub(super) skips_replay: bool,
    hints_shown: usize,
}

impl Attempt {
    pub(in crate::sim) fn new(level: Level) -> Result<Self, Refusal> {
        let blank = level.puzzle.as_ref().ok_or(Refusal::NoPuzzle)?.blank_answer(&level);
        Ok(Self {
            level: Arc::new(level),
            history: History::new(blank),
            revision: 0,
            judged: None,
            phase: Phase::Editing,
            is_staged: true,
            skips_replay: false,
            hints_shown: 0,
        })
    }

    /// The level, as its file has it.
    pub fn level(&self) -> &Level {
        &self.level
    }

    /// The level's puzzle.
    pub fn puzzle(&self) -> &Puzzle {
        self.level.puzzle.as_ref().expect("only a puzzle is attempted")
    }

    /// The answer so far.
    pub fn answer(&self) -> &Answer {
        self.history.current()
    }

    /// The verdict on the answer as it is now, once that is in.
    pub fn verdict(&self) -> Option<&Verdict> {
        self.judged
            .as_ref()
            .filter(|(revision, _)| *revision == self.revision)
            .map(|judged| &judged.1)
    }

    /// The last verdict, even while a newer one is being made. Good for drawing, not for deciding.
    pub fn latest_verdict(&self) -> Option<&Verdict> {
        self.judged.as_ref().map(|judged| &judged.1)
    }

    /// Where it stands.
    pub fn phase(&self) -> Phase {
        self.phase
    }

    /// The hints that the player has asked for.
    pub fn hints(&self) -> &[Hint] {
        &self.puzzle().hints[..self.hints_shown]
    }

    /// Whether [`Play::Undo`] would change anything.
    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    /// Whether [`Play::Redo`] would change anything.
    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub(in crate::sim) fn apply(&mut self, play: Play) -> Result<(), Refusal> {
        let mut has_changed = false;
        match play {
            Play::Edit(edit) => has_changed = self.set(self.answer().edited(edit))?,
            Play::Adopt(answer) => has_changed = self.set(Some(answer))?,
            Play::Restart => {
                has_changed = self.history.set(self.puzzle().blank_answer(&self.level));
                self.enter(Phase::Editing);
            }
            Play::Undo => has_changed = self.history.step(-1),
            Play::Redo => has_changed = self.history.step(1),
            Play::Grab => self.history.begin_drag(),
            Play::Release => self.history.end_drag(),
            Play::Hint => self.hints_shown = self.puzzle().hints.len().min(self.hints_shown + 1),
            Play::Go | Play::Arrive => {
                self.skips_replay = play == Play::Arrive;
                self.enter(Phase::Judging);
            }
            Play::Rewind => self.enter(Phase::Editing),
        }
        if has_changed {
            self.revision += 1;
            self.enter(Phase::Editing);
        }
        Ok(())
    }

    fn enter(&mut self, phase: Phase) {
        self.is_staged &= self.phase == phase;
        self.phase = phase;
    }

    fn set(&mut self, answer: Option<Answer>) -> Result<bool, Refusal> {
        let is_of_this_kind = |answer: &Answer| discriminant(answer) == discriminant(self.answer());
        let answer = answer.filter(is_of_this_kind).ok_or(Refusal::UnsuitedEdit)?;
        check_range(&answer)?;
        Ok(self.history.set(answer))
    }
}

/// What cannot be written in a level cannot be played, or a save could not be read again.
fn check_range(answer: &Answer) -> Result<(), Refusal> {
    use crate::sim::checks::check_position;
    match answer {
        Answer::Moves(moves) => moves.iter().try_for_each(|next| match *next {
            Move::Slide(place) => check_position(place, None),
            Move::Turn(steps) => Ok(limits::angle(steps.into()).map(drop)?),
        }),
        Answer::Pieces(placed) => placed
            .iter()
            .try_for_each(|one| check_position(one.pose.position, Some(one.pose.angle))),
        Answer::Outline(corners) => {
            corners.iter().try_for_each(|&corner| check_position(corner, None))
        }
    }
}
