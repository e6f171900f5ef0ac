//! The `puzzle` field of a level file, and the form that answers have in it and in saves.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::values::{Angle, Area, Place, pieces, points};
use crate::level::{
    Answer, Crate, Hint, Lens, Move, Piece, PieceShape, Placement, Puzzle, Rules, Sieve, Sofa,
    Thresholds,
};
use crate::planning::{Pose, RobotError, limits};

#[derive(Deserialize)]
#[serde(rename = "Puzzle", deny_unknown_fields)]
pub(super) struct PuzzleEntry {
    id: Option<String>,
    rules: RulesEntry,
    stars: Thresholds,
    brief: Option<String>,
    #[serde(default)]
    hints: Vec<Hint>,
    #[serde(default)]
    withheld: Vec<Lens>,
    solution: Option<Answer>,
}

impl From<PuzzleEntry> for Puzzle {
    fn from(
        PuzzleEntry { id, rules, stars, brief, hints, withheld, solution }: PuzzleEntry,
    ) -> Self {
        Self { id, rules: rules.into(), stars, brief, hints, withheld, solution }
    }
}

#[derive(Deserialize)]
#[serde(rename = "Rules", deny_unknown_fields)]
enum RulesEntry {
    Route,
    Careful,
    Piano,
    Clear {
        #[serde(deserialize_with = "pieces")]
        crates: Vec<CrateEntry>,
    },
    Sieve {
        #[serde(deserialize_with = "pieces")]
        pieces: Vec<PieceEntry>,
        stop: Vec<usize>,
        keep_out: f64,
    },
    Sofa {
        start_zone: Area,
        goal_zone: Area,
        thinnest: f64,
    },
}

impl From<RulesEntry> for Rules {
    fn from(entry: RulesEntry) -> Self {
        match entry {
            RulesEntry::Route => Self::Route,
            RulesEntry::Careful => Self::Careful,
            RulesEntry::Piano => Self::Piano,
            RulesEntry::Clear { crates } => {
                let one = |entry: CrateEntry| {
                    Crate::new(entry.shape.0, Pose::new(entry.at.0, entry.angle.0))
                };
                Self::Clear(crates.into_iter().map(one).collect())
            }
            RulesEntry::Sieve { pieces, stop, keep_out } => Self::Sieve(Sieve::new(
                pieces.into_iter().map(|entry| entry.0).collect(),
                stop,
                keep_out,
            )),
            RulesEntry::Sofa { start_zone, goal_zone, thinnest } => {
                Self::Sofa(Sofa::new(start_zone.0, goal_zone.0, thinnest))
            }
        }
    }
}

#[derive(Deserialize)]
#[serde(rename = "Crate", deny_unknown_fields)]
struct CrateEntry {
    shape: PieceEntry,
    at: Place,
    #[serde(default)]
    angle: Angle,
}

#[derive(Deserialize)]
#[serde(try_from = "PieceShapeEntry")]
struct PieceEntry(Piece);

#[derive(Deserialize)]
#[serde(rename = "Shape")]
enum PieceShapeEntry {
    Peg(f64),
    Wall(f64),
    Box(f64, f64),
    Polygon(Vec<Place>),
}

impl TryFrom<PieceShapeEntry> for PieceEntry {
    type Error = String;

    fn try_from(entry: PieceShapeEntry) -> Result<Self, String> {
        let piece = Piece::new(match entry {
            PieceShapeEntry::Peg(radius) => PieceShape::Peg(radius),
            PieceShapeEntry::Wall(length) => PieceShape::Wall(length),
            PieceShapeEntry::Box(width, height) => PieceShape::Box(width, height),
            PieceShapeEntry::Polygon(corners) => PieceShape::Polygon(points(corners)),
        });
        piece
            .map(Self)
            .map_err(|cause: RobotError| format!("a piece has the limits of a robot, and {cause}"))
    }
}

#[derive(Deserialize, Serialize)]
#[serde(rename = "Answer")]
enum AnswerEntry {
    Moves(Vec<MoveEntry>),
    Pieces(Vec<PlacementEntry>),
    Outline(Vec<Place>),
}

#[derive(Deserialize, Serialize)]
#[serde(rename = "Move")]
enum MoveEntry {
    Slide(f64, f64),
    Turn(i32),
}

#[derive(Deserialize, Serialize)]
#[serde(rename = "Placement", deny_unknown_fields)]
struct PlacementEntry {
    piece: usize,
    at: Place,
    #[serde(default)]
    angle: Angle,
}

impl<'de> Deserialize<'de> for Answer {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let one_move = |entry| match entry {
            MoveEntry::Slide(x, y) => {
                limits::point(x, y).map(Move::Slide).map_err(serde::de::Error::custom)
            }
            MoveEntry::Turn(steps) => Ok(Move::Turn(steps)),
        };
        let placement = |entry: PlacementEntry| {
            Placement::new(entry.piece, Pose::new(entry.at.0, entry.angle.0))
        };
        Ok(match AnswerEntry::deserialize(deserializer)? {
            AnswerEntry::Moves(moves) => {
                Self::Moves(moves.into_iter().map(one_move).collect::<Result<_, _>>()?)
            }
            AnswerEntry::Pieces(placed) => {
                Self::Pieces(placed.into_iter().map(placement).collect())
            }
            AnswerEntry::Outline(corners) => Self::Outline(points(corners)),
        })
    }
}

impl Serialize for Answer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let one_move = |&one: &Move| match one {
            Move::Slide(place) => MoveEntry::Slide(place.to_units()[0], place.to_units()[1]),
            Move::Turn(steps) => MoveEntry::Turn(steps),
        };
        let placement = |&Placement { piece, pose }: &Placement| PlacementEntry {
            piece,
            at: Place(pose.position),
            angle: Angle(pose.angle),
        };
        let entry = match self {
            Self::Moves(moves) => AnswerEntry::Moves(moves.iter().map(one_move).collect()),
            Self::Pieces(placed) => AnswerEntry::Pieces(placed.iter().map(placement).collect()),
            Self::Outline(corners) => {
                AnswerEntry::Outline(corners.iter().copied().map(Place).collect())
            }
        };
        entry.serialize(serializer)
    }
}
