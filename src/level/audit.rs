//! Whether a level is fit to give to players.

use super::{Level, Miss};

/// Why a level that can be read is still no good puzzle.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Flaw {
    /// Nothing proves that it can be solved.
    #[error("it has no reference solution")]
    NoSolution,
    /// The reference solution loses.
    #[error("the reference solution loses: {0}")]
    SolutionLoses(Miss),
    /// The answer that the player starts with wins.
    #[error("it is solved by doing nothing")]
    SolvedByNothing,
    /// What the player starts with already breaks a rule.
    #[error("it starts against its own rules: {0}")]
    BadStart(Miss),
}

/// What replaying a level's reference solution shows.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Audit {
    /// What the reference solution earns, from 0 to 3.
    pub stars: u8,
    /// What it scores, if there is one.
    pub score: Option<f64>,
    /// The first thing that is wrong. A sandbox has none.
    pub flaw: Option<Flaw>,
}

impl Level {
    /// Judges the reference solution, and the answer of a player who does nothing.
    pub fn audit(&self) -> Audit {
        let Some(puzzle) = &self.puzzle else { return Audit::default() };
        let verdict = puzzle.solution.as_ref().map(|solution| puzzle.judge(self, solution));
        let idle = puzzle.judge(self, &puzzle.blank_answer(self)).outcome;
        let flaw = match (idle, verdict.as_ref().map(|verdict| verdict.outcome)) {
            (Ok(_), _) => Some(Flaw::SolvedByNothing),
            (Err(miss), _) if miss.breaks_a_rule() => Some(Flaw::BadStart(miss)),
            (_, None) => Some(Flaw::NoSolution),
            (_, Some(outcome)) => outcome.err().map(Flaw::SolutionLoses),
        };
        let stars = verdict.as_ref().map_or(0, |verdict| verdict.stars());
        Audit { stars, score: verdict.map(|verdict| verdict.score), flaw }
    }
}

impl Miss {
    /// The other misses only say that there is still something to do.
    pub(crate) fn breaks_a_rule(self) -> bool {
        use Miss::*;
        matches!(
            self,
            Unsuited | Collides(..) | Overlaps(..) | BadOutline(_) | OutsideZone(_) | TooThin(_)
        )
    }
}
