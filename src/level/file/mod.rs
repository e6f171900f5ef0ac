//! The level file: what it may say, and how that becomes a [`Level`].
//!
//! A number is checked as it is parsed, so the parser knows its line. A shape is checked afterwards,
//! and only if it fails is the text parsed again to find where it stands.

mod comments;
mod layout;
mod puzzle;
mod values;
mod write;

use ron::extensions::Extensions;
use ron::value::RawValue;
use serde::Deserialize;

use super::{Draft, DraftRobot, Level, Part, Puzzle, TextError, line_of};
use crate::planning::{Pose, RobotShape, Shape, Trip};
use puzzle::PuzzleEntry;
use values::{Angle, Area, Place, TurnSteps, points};
pub(super) use write::write;

/// The newest version of the format.
const VERSION: u64 = 1;

pub(super) fn read(text: &str) -> Result<Level, TextError> {
    Draft::from_ron(text)?
        .check()
        .map_err(|(part, cause)| TextError::new(part.line_in(text), cause))
}

pub(super) fn read_draft(text: &str) -> Result<Draft, TextError> {
    // A newer file may say anything, so its version is the cause, wherever that stands.
    let file: LevelFile = parse(text).map_err(|error| newer_version(text).unwrap_or(error))?;
    Ok(Draft {
        comment: comments::gather(text),
        name: file.name,
        bounds: file.bounds.0,
        obstacles: file.obstacles.into_iter().map(|one| Shape::from(one.shape).into()).collect(),
        robots: file.robots.into_iter().map(DraftRobot::from).collect(),
        puzzle: file.puzzle.map(Puzzle::from),
    })
}

pub(crate) fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T, TextError> {
    let options = ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME);
    options.from_str(text).map_err(|error| {
        let cause = match error.code {
            _ if text.trim().is_empty() => "the file is empty".to_owned(),
            ron::Error::ExceededRecursionLimit => "the nesting is past the limit of 128".to_owned(),
            code => code.to_string(),
        };
        TextError::new(error.span.end.line, cause)
    })
}

fn newer_version(text: &str) -> Option<TextError> {
    let version = parse::<u64>(parse::<Parts>(text).ok()?.version?.get_ron()).ok()?;
    let cause = Version::try_from(version).err()?;
    Some(TextError::new(Part::Version.line_in(text), cause))
}

#[derive(Deserialize)]
#[serde(rename = "Level", deny_unknown_fields)]
struct LevelFile {
    #[serde(rename = "version")]
    _version: Version,
    #[serde(default)]
    name: String,
    bounds: Area,
    #[serde(default)]
    obstacles: Vec<ObstacleEntry>,
    #[serde(default)]
    robots: Vec<RobotEntry>,
    puzzle: Option<PuzzleEntry>,
}

#[derive(Deserialize)]
#[serde(try_from = "u64")]
struct Version;

impl TryFrom<u64> for Version {
    type Error = String;

    fn try_from(version: u64) -> Result<Self, String> {
        match version {
            0 => Err("there is no version 0: the first is 1".to_owned()),
            1..=VERSION => Ok(Self),
            _ => Err(format!(
                "the level has version {version}, which is newer than this program's {VERSION}: \
                 update Wiggle Room to open it"
            )),
        }
    }
}

#[derive(Deserialize)]
#[serde(rename = "Obstacle", deny_unknown_fields)]
struct ObstacleEntry {
    shape: ShapeEntry,
}

#[derive(Deserialize)]
#[serde(rename = "Shape", deny_unknown_fields)]
enum ShapeEntry {
    Polygon(Vec<Place>),
    Wall(Vec<Place>),
    Region {
        outer: Vec<Place>,
        #[serde(default)]
        holes: Vec<Vec<Place>>,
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
    start: Place,
    goal: Place,
    turn_steps: Option<TurnSteps>,
    start_angle: Option<Angle>,
    goal_angle: Option<Angle>,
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
        Self { shape, turn_steps: entry.turn_steps.map(|steps| steps.0), trip }
    }
}

#[derive(Deserialize)]
#[serde(rename = "Shape")]
enum RobotShapeEntry {
    Disc(f64),
    Polygon(Vec<Place>),
}

/// The text of each [`Part`].
#[derive(Default, Deserialize)]
#[serde(rename = "Level", default)]
struct Parts<'a> {
    #[serde(borrow)]
    version: Option<&'a RawValue>,
    puzzle: Option<&'a RawValue>,
    obstacles: Vec<&'a RawValue>,
    robots: Vec<&'a RawValue>,
}

impl Part {
    fn line_in(self, text: &str) -> Option<usize> {
        let parts = || parse::<Parts>(text).ok();
        let part = match self {
            Self::Whole => None,
            Self::Version => parts()?.version,
            Self::Puzzle => parts()?.puzzle,
            Self::Obstacle(index) => parts()?.obstacles.get(index).copied(),
            Self::Robot(index) => parts()?.robots.get(index).copied(),
        };
        let offset = part?.trim().get_ron().as_ptr().addr().checked_sub(text.as_ptr().addr())?;
        Some(line_of(text, offset))
    }
}
