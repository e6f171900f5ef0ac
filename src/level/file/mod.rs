//! The level file: what it may say, and how that becomes a [`Level`].
//!
//! A number is checked as it is parsed, so the parser knows its line. A shape is checked afterwards,
//! and only if it fails is the text skimmed to find where it stands.

pub(super) mod art;
pub(super) mod document;
mod faults;
pub(super) mod layout;
pub(super) mod piece;
mod puzzle;
mod skim;
mod timetable;
mod tokens;
pub(super) mod values;
pub(super) mod variant;
mod version;
mod write;

use ron::extensions::Extensions;
use serde::Deserialize;

use super::art::{Art, Material};
use super::{Crossings, Draft, DraftObstacle, DraftRobot, Level, Part, Puzzle, TextError, line_of};
use crate::planning::{Pose, RobotShape, Shape, Trip, limits};
use art::ArtEntry;
use puzzle::PuzzleEntry;
use timetable::MoveEntry;
use values::{Angle, Area, Position, Speed, TurnSteps, points};
use version::Version;

#[cfg(any(feature = "game", test))]
pub(crate) use write::tidy_comment;

impl Level {
    /// Reads and checks the text of a level file.
    pub fn from_ron(text: &str) -> Result<Self, TextError> {
        Draft::from_ron(text)?.check().map_err(|(part, cause)| blame(text, part, cause))
    }

    /// The text of its level file. The same level always gives the same text, and reading that gives
    /// the same level. The comments of the file that it was read from stand at the top.
    pub fn to_ron(&self) -> String {
        Draft::from(self).to_ron()
    }
}

impl Draft {
    pub(crate) fn from_ron(text: &str) -> Result<Draft, TextError> {
        let file: LevelFile = parse(text)?;
        let obstacle = |(index, entry): (usize, ObstacleEntry)| {
            let mut obstacle =
                DraftObstacle::from(Shape::from(entry.shape)).made_of(entry.material);
            obstacle.timetable = timetable::read(entry.moves, entry.repeats)
                .map_err(|cause| timetable::blame(text, index, cause))?;
            Ok(obstacle)
        };
        let obstacles = file.obstacles.into_iter().enumerate().map(obstacle);
        let obstacles = obstacles.collect::<Result<Vec<_>, TextError>>()?;
        check_crossings(&obstacles).map_err(|(part, cause)| blame(text, part, cause))?;
        let draft = Draft {
            comment: skim::comments(text),
            name: file.name,
            bounds: file.bounds.0,
            obstacles,
            robots_collide: file.robots_collide,
            robots: file.robots.into_iter().map(DraftRobot::from).collect(),
            puzzle: file.puzzle.map(Puzzle::from),
            art: file.art.map(Art::from).unwrap_or_default(),
        };
        file.version.check(&draft).map_err(|(part, cause)| blame(text, part, cause))?;
        Ok(draft)
    }

    pub(crate) fn to_ron(&self) -> String {
        write::write(self)
    }
}

pub(super) fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T, TextError> {
    let options = ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME);
    options.from_str(text).map_err(|error| faults::explain(text, error))
}

fn blame(text: &str, part: Part, cause: String) -> TextError {
    TextError::new(skim::start_of(text, part).map(|start| line_of(text, start.offset)), cause)
}

/// Holes may overlap and an outline may run along itself, so a small file can have a vast result.
fn check_crossings(obstacles: &[DraftObstacle]) -> Result<(), (Part, String)> {
    let shapes = obstacles.iter().map(DraftObstacle::shape);
    let pairs = shapes.clone().map(|shape| shape.corners().count().saturating_pow(2));
    if limits::check_corners(pairs.fold(0, usize::saturating_add)).is_ok() {
        return Ok(());
    }
    let mut crossings = Crossings::default();
    for (index, shape) in shapes.enumerate() {
        crossings.count_in(shape).map_err(|cause| (Part::Obstacle(index), cause))?;
    }
    Ok(())
}

#[derive(Deserialize)]
#[serde(rename = "Level", deny_unknown_fields)]
struct LevelFile {
    version: Version,
    #[serde(default)]
    name: String,
    bounds: Area,
    #[serde(default)]
    robots_collide: bool,
    #[serde(default)]
    obstacles: Vec<ObstacleEntry>,
    #[serde(default)]
    robots: Vec<RobotEntry>,
    puzzle: Option<PuzzleEntry>,
    art: Option<ArtEntry>,
}

#[derive(Deserialize)]
#[serde(rename = "Obstacle", deny_unknown_fields)]
struct ObstacleEntry {
    shape: ShapeEntry,
    #[serde(default)]
    moves: Vec<MoveEntry>,
    #[serde(default)]
    repeats: bool,
    material: Option<Material>,
}

#[derive(Deserialize)]
#[serde(rename = "Shape", deny_unknown_fields)]
enum ShapeEntry {
    Polygon(Vec<Position>),
    Wall(Vec<Position>),
    Region {
        outer: Vec<Position>,
        #[serde(default)]
        holes: Vec<Vec<Position>>,
    },
}

impl From<ShapeEntry> for Shape {
    fn from(entry: ShapeEntry) -> Self {
        match entry {
            ShapeEntry::Polygon(corners) => Self::Polygon(points(corners)),
            ShapeEntry::Wall(corners) => Self::Wall(points(corners)),
            ShapeEntry::Region { outer, holes } => Self::Region {
                outer: points(outer),
                holes: holes.into_iter().map(points).collect(),
            },
        }
    }
}

#[derive(Deserialize)]
#[serde(rename = "Robot", deny_unknown_fields)]
struct RobotEntry {
    shape: RobotShapeEntry,
    start: Position,
    goal: Position,
    turn_steps: Option<TurnSteps>,
    start_angle: Option<Angle>,
    goal_angle: Option<Angle>,
    speed: Option<Speed>,
    turn_speed: Option<Speed>,
    material: Option<Material>,
}

impl From<RobotEntry> for DraftRobot {
    fn from(entry: RobotEntry) -> Self {
        let shape = match entry.shape {
            RobotShapeEntry::Disc(radius) => RobotShape::Disc(radius),
            RobotShapeEntry::Polygon(corners) => RobotShape::Polygon(points(corners)),
        };
        let start = Pose::new(entry.start.0, entry.start_angle.map_or(0.0, |angle| angle.0));
        let trip =
            Trip::new(start, entry.goal.0).with_goal_angle(entry.goal_angle.map(|angle| angle.0));
        Self {
            shape,
            turn_steps: entry.turn_steps.map(|steps| steps.0),
            trip,
            speed: entry.speed.map(|speed| speed.0),
            turn_speed: entry.turn_speed.map(|speed| speed.0),
            material: entry.material,
        }
    }
}

#[derive(Deserialize)]
#[serde(rename = "Shape")]
enum RobotShapeEntry {
    Disc(f64),
    Polygon(Vec<Position>),
}
