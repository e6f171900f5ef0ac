//! The puzzles' rules and stars, as pure functions. The game, `check` and the tests all ask
//! [`Puzzle::judge`].

mod answer;
mod drive;
mod edit;
mod hint;
mod judge;
mod kinds;
mod model;
mod piece;
mod placing;
mod spec;
mod stars;
mod verdict;

pub use answer::{Answer, Move, Placement};
pub use edit::Edit;
pub use hint::{Hint, Lens};
#[cfg(any(feature = "game", test))]
pub(crate) use kinds::per_kind;
pub use kinds::{Crate, Kind, Rules, Sieve, Sofa};
pub use model::Puzzle;
pub use piece::{Piece, PieceShape};
pub use stars::Thresholds;
pub use verdict::{Miss, Run, Verdict};
