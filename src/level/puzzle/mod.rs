//! The puzzles' rules and stars, as pure functions. The game, `check` and the tests all ask
//! [`Puzzle::judge`].

mod answer;
mod clear;
mod drive;
mod edit;
mod hint;
mod kind;
mod piece;
mod placing;
mod sieve;
mod sofa;
mod stars;
mod verdict;

pub use answer::{Answer, Move, Placement};
pub use clear::Crate;
pub use edit::Edit;
pub use hint::{Hint, Lens};
pub use kind::Kind;
pub use piece::{Piece, PieceShape};
pub use sieve::Sieve;
pub use sofa::Sofa;
pub use stars::Thresholds;
pub use verdict::{Miss, Run, Verdict};

use super::Level;
use crate::planning::{Method, Planner, RobotShape};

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
    /// Lenses that stay dark here until it is solved, or a hint gives them.
    pub withheld: Vec<Lens>,
    /// The designer's own answer.
    pub solution: Option<Answer>,
}

/// A [`Kind`] of puzzle, with its settings.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Rules {
    /// See [`Kind::Route`].
    Route,
    /// See [`Kind::Careful`].
    Careful,
    /// See [`Kind::Piano`].
    Piano,
    /// See [`Kind::Clear`].
    Clear(Vec<Crate>),
    /// See [`Kind::Sieve`].
    Sieve(Sieve),
    /// See [`Kind::Sofa`].
    Sofa(Sofa),
}

impl Rules {
    /// Whether they are those of a Sieve that is to stop this robot.
    #[cfg(any(feature = "game", test))]
    pub(crate) fn stops(&self, robot: usize) -> bool {
        matches!(self, Self::Sieve(sieve) if sieve.stop.contains(&robot))
    }
}

impl Puzzle {
    /// The most hints that a puzzle has.
    pub const HINTS: usize = 3;
    /// The most crates or pieces that a puzzle has.
    pub const PIECES: usize = 32;

    /// A puzzle with no words and no solution yet.
    pub fn new(rules: Rules, stars: Thresholds) -> Self {
        let (hints, withheld) = (Vec::new(), Vec::new());
        Self { id: None, rules, stars, brief: None, hints, withheld, solution: None }
    }

    /// Which kind it is.
    pub fn kind(&self) -> Kind {
        match self.rules {
            Rules::Route => Kind::Route,
            Rules::Careful => Kind::Careful,
            Rules::Piano => Kind::Piano,
            Rules::Clear(_) => Kind::Clear,
            Rules::Sieve(_) => Kind::Sieve,
            Rules::Sofa(_) => Kind::Sofa,
        }
    }

    /// The answer of a player who has done nothing yet.
    pub fn blank_answer(&self, level: &Level) -> Answer {
        match self.rules {
            Rules::Route | Rules::Careful | Rules::Piano => Answer::Moves(Vec::new()),
            Rules::Clear(_) | Rules::Sieve(_) => Answer::Pieces(Vec::new()),
            Rules::Sofa(_) => {
                Answer::Outline(level.robots.first().map(sofa::first_outline).unwrap_or_default())
            }
        }
    }

    /// The best answer known: the planner's where that is provably the best, and else the designer's.
    pub fn best_answer(&self, level: &Level) -> Option<Answer> {
        let method = match self.rules {
            Rules::Route => Method::Shortest,
            Rules::Careful => Method::Safest,
            _ => return self.solution.clone(),
        };
        let mission = level.robots.first()?;
        let motion =
            Planner::new(level.room(), mission.robot.clone()).plan(mission.trip, method).ok()?;
        Some(Answer::Moves(motion.moves().map(|(_, to)| Move::Slide(to.position)).collect()))
    }

    /// What an answer scores and earns in this puzzle's level.
    pub fn judge(&self, level: &Level, answer: &Answer) -> Verdict {
        let mut verdict = Verdict::new(level);
        let played = match (&self.rules, answer) {
            _ if self.check_fit(level).is_err() => Err(Miss::Unsuited),
            (Rules::Route | Rules::Careful | Rules::Piano, Answer::Moves(moves)) => {
                drive::play(self.kind(), &level.robots[0], moves, &mut verdict)
            }
            (Rules::Clear(crates), Answer::Pieces(moved)) => {
                clear::play(level, crates, moved, &mut verdict)
            }
            (Rules::Sieve(sieve), Answer::Pieces(placed)) => {
                sieve.play(level, placed, &mut verdict)
            }
            (Rules::Sofa(sofa), Answer::Outline(corners)) => {
                sofa.play(&level.robots[0], corners, &mut verdict)
            }
            _ => Err(Miss::Unsuited),
        };
        verdict.outcome =
            played.and_then(|()| match self.stars.earned(self.kind(), verdict.score) {
                0 => Err(Miss::NoStar),
                stars => Ok(stars),
            });
        verdict
    }

    /// Whether the settings make sense, and the level has the robots that they need.
    pub(super) fn check_fit(&self, level: &Level) -> Result<(), String> {
        let require =
            |holds: bool, cause: &str| holds.then_some(()).ok_or_else(|| cause.to_owned());
        require(self.hints.len() <= Self::HINTS, "there are more hints than the limit of 3")?;
        self.stars.check(self.kind())?;
        let pieces = match (&self.rules, &level.robots[..]) {
            (_, []) => return Err("a puzzle needs a robot".to_owned()),
            (Rules::Clear(crates), _) => crates.len(),
            (Rules::Sieve(sieve), robots) => {
                sieve.check(robots.len()).map(|()| sieve.pieces.len())?
            }
            (_, [_, _, ..]) => return Err(format!("a {} puzzle has just one robot", self.kind())),
            (Rules::Route | Rules::Careful, [only]) => {
                return require(
                    only.robot.turn_steps().is_none(),
                    "the robot must not have turn_steps",
                );
            }
            (Rules::Piano, [only]) => {
                return require(only.robot.turn_steps().is_some(), "the robot needs turn_steps");
            }
            (Rules::Sofa(sofa), [only]) => {
                let is_polygon = matches!(only.robot.shape(), RobotShape::Polygon(_));
                require(is_polygon, "the robot must be a polygon, for the player to reshape")?;
                return sofa.check();
            }
        };
        require(
            (1..=Self::PIECES).contains(&pieces),
            "there must be from 1 to the limit of 32 crates or pieces",
        )
    }
}
