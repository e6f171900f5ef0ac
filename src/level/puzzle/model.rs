//! A puzzle as data.

use super::{Answer, Hint, Kind, Lens, Rules, Thresholds};

/// What makes a level a puzzle.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Puzzle {
    /// What a save knows it by, so that its name and its file may change.
    pub id: Option<String>,
    /// What the player does.
    pub rules: Rules,
    /// The scores that earn stars.
    pub stars: Thresholds,
    /// The designer's word to the player, in a sentence.
    pub brief: Option<String>,
    /// At most three, from the gentlest.
    pub hints: Vec<Hint>,
    /// Lenses that stay dark here until the player has three stars or asks, or a hint gives them.
    pub withheld: Vec<Lens>,
    /// The designer's own answer.
    pub solution: Option<Answer>,
    /// What was going on, in a sentence that is shown after a win.
    pub(crate) reveal: Option<String>,
    /// The name of the lab's lesson behind it.
    pub(crate) lesson: Option<String>,
}

impl Puzzle {
    /// The most hints that a puzzle has.
    pub const HINTS: usize = 3;
    /// The most crates or pieces that a puzzle has.
    pub const PIECES: usize = super::placing::MOST_PIECES;

    /// A puzzle with no words and no solution yet.
    pub fn new(rules: Rules, stars: Thresholds) -> Self {
        let (hints, withheld) = (Vec::new(), Vec::new());
        Self {
            id: None,
            rules,
            stars,
            brief: None,
            hints,
            withheld,
            solution: None,
            reveal: None,
            lesson: None,
        }
    }

    /// Which kind it is.
    pub fn kind(&self) -> Kind {
        self.rules.kind()
    }
}
