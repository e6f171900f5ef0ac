//! A level as data, its RON form, the puzzles' rules and the campaign.

mod audit;
mod campaign;
mod crossings;
mod draft;
mod file;
mod puzzle;
mod spelling;
mod text_error;

pub use audit::{Audit, Flaw};
pub use campaign::{CampaignLevel, Chapter, campaign};
pub(crate) use crossings::Crossings;
#[cfg(any(feature = "game", test))]
pub(crate) use draft::DraftObstacle;
pub(crate) use draft::{Draft, DraftRobot, Part};
#[cfg(any(feature = "game", test))]
pub(crate) use file::tidy_comment;
pub use puzzle::{
    Answer, Crate, Edit, Hint, Kind, Lens, Miss, Move, Piece, PieceShape, Placement, Puzzle, Rules,
    Run, Sieve, Sofa, Thresholds, Verdict,
};
pub(crate) use spelling::{most_like, suggestion};
pub use text_error::TextError;
pub(crate) use text_error::{NESTING_LIMIT, line_of, too_deep};

use crate::geometry::Rect;
use crate::planning::{Obstacle, Robot, Room, Trip};

/// A room and the robots in it.
///
/// ```
/// use wiggle_room::level::Level;
///
/// let level = Level::from_ron(
///     r#"(
///         version: 1,
///         name: "A post",
///         bounds: (min: (0, 0), max: (8, 4)),
///         obstacles: [(shape: Polygon([(3, 1), (5, 1), (4, 3)]))],
///         robots: [(shape: Disc(0.5), start: (1, 2), goal: (7, 2))],
///     )"#,
/// )?;
/// assert_eq!(level.robots[0].robot.reach(), 0.5);
/// # Ok::<(), wiggle_room::level::TextError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Level {
    /// What players know it by.
    pub name: String,
    /// The rectangle that the robots stay within.
    pub bounds: Rect,
    /// What is in their way.
    pub obstacles: Vec<Obstacle>,
    /// The robots. They ignore each other.
    pub robots: Vec<Mission>,
    /// What the player is to do. Without one, the level is a sandbox.
    pub puzzle: Option<Puzzle>,
    /// The comments of its file, so that writing it loses none.
    pub(crate) comment: String,
}

impl Level {
    /// An empty room.
    pub fn new(name: impl Into<String>, bounds: Rect) -> Self {
        let (obstacles, robots) = (Vec::new(), Vec::new());
        Self { name: name.into(), bounds, obstacles, robots, puzzle: None, comment: String::new() }
    }

    /// Reads and checks the text of a level file.
    pub fn from_ron(text: &str) -> Result<Self, TextError> {
        file::read(text)
    }

    /// The text of its level file. The same level always gives the same text, and reading that gives
    /// the same level. The comments of the file that it was read from stand at the top.
    pub fn to_ron(&self) -> String {
        Draft::from(self).to_ron()
    }

    /// The bounds and the obstacles, for a planner.
    pub fn room(&self) -> Room {
        Room::new(self.bounds, self.obstacles.iter().cloned())
    }
}

/// A robot, where it starts and where it is to go.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mission {
    /// Its shape, and how it turns.
    pub robot: Robot,
    /// Its start and its goal.
    pub trip: Trip,
}

impl Mission {
    /// A robot on a trip.
    pub fn new(robot: Robot, trip: Trip) -> Self {
        Self { robot, trip }
    }
}
