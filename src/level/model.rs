//! A level that is known to be valid.

use super::art::{Art, ObstacleMaterials};
use super::{Mission, Puzzle};
use crate::geometry::Rect;
use crate::planning::{Obstacle, Room};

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
    /// What is in their way. An obstacle may have a [timetable](Obstacle::timetable).
    pub obstacles: Vec<Obstacle>,
    /// The robots.
    pub robots: Vec<Mission>,
    /// Whether robots may touch each other but not overlap. If not, they ignore each other.
    pub robots_collide: bool,
    /// What the player is to do. Without one, the level is a sandbox.
    pub puzzle: Option<Puzzle>,
    /// The comments of its file, so that writing it loses none.
    pub(crate) comment: String,
    pub(crate) art: Art,
    pub(crate) materials: ObstacleMaterials,
}

impl Level {
    /// An empty room.
    pub fn new(name: impl Into<String>, bounds: Rect) -> Self {
        let (obstacles, robots) = (Vec::new(), Vec::new());
        Self {
            name: name.into(),
            bounds,
            obstacles,
            robots,
            robots_collide: false,
            puzzle: None,
            comment: String::new(),
            art: Art::default(),
            materials: ObstacleMaterials::default(),
        }
    }

    /// The bounds and the obstacles, for a planner.
    pub fn room(&self) -> Room {
        Room::new(self.bounds, self.obstacles.iter().cloned())
    }
}
