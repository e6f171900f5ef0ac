//! The kinds of puzzle.

use std::fmt;

/// What the player does, and what is scored. It prints as its name in `check`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// Draws the way for a robot that slides. The score is its length.
    Route,
    /// Draws the way for a fragile load. The score is the least gap on it.
    Careful,
    /// Slides and turns a load. The score is the number of moves.
    Piano,
    /// Moves crates until the planner finds a way. The score is how far their corners move.
    Clear,
    /// Places pieces that stop some robots and not the others. The score is their number.
    Sieve,
    /// Shapes a robot that gets from one zone to another. The score is its area.
    Sofa,
}

impl Kind {
    /// Whether a higher score is the better one.
    pub fn wants_more(self) -> bool {
        matches!(self, Self::Careful | Self::Sofa)
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Route => "route",
            Self::Careful => "careful",
            Self::Piano => "piano",
            Self::Clear => "clear",
            Self::Sieve => "sieve",
            Self::Sofa => "sofa",
        })
    }
}
