//! A level as data, its RON form, the puzzles' rules and the campaign.

pub(crate) mod art;
mod audit;
mod campaign;
mod crossings;
mod draft;
mod file;
mod mission;
mod model;
mod puzzle;
mod recording;
mod scenario;
mod spelling;
mod text_error;

pub use audit::{Audit, Flaw};
#[cfg_attr(not(feature = "game"), allow(unused_imports))]
pub(crate) use campaign::finale;
pub use campaign::{CampaignLevel, Chapter, campaign};
pub(crate) use crossings::Crossings;
pub(crate) use draft::{Draft, DraftObstacle, DraftRobot, Part};
#[cfg(any(feature = "game", test))]
pub(crate) use file::tidy_comment;
pub use mission::Mission;
pub use model::Level;
#[cfg(any(feature = "game", test))]
pub(crate) use puzzle::per_kind;
pub use puzzle::{
    Answer, Crate, Edit, Hint, Kind, Lens, Miss, Move, Piece, PieceShape, Placement, Puzzle, Rules,
    Run, Sieve, Sofa, Thresholds, Verdict,
};
#[cfg(feature = "sim")]
pub(crate) use recording::Keyframe;
pub use recording::Recording;
pub(crate) use recording::{Note, Track};
#[cfg(any(feature = "game", all(feature = "sim", test)))]
pub(crate) use scenario::Event;
pub use scenario::Scenario;
#[cfg(feature = "sim")]
pub(crate) use scenario::{Action, Expectation};
pub(crate) use spelling::{most_like, suggestion};
pub use text_error::TextError;
pub(crate) use text_error::{NESTING_LIMIT, line_of, too_deep};
