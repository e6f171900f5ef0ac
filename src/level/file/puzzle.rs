//! The `puzzle` field of a level file, and the form that answers have in it and in saves.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::values::{Angle, Position, points};
use crate::level::{Answer, Hint, Lens, Move, Placement, Puzzle, Rules, Thresholds};
use crate::planning::{Pose, limits};

#[derive(Deserialize)]
#[serde(rename = "Puzzle", deny_unknown_fields)]
pub(super) struct PuzzleEntry {
    id: Option<String>,
    #[serde(deserialize_with = "Rules::read")]
    rules: Rules,
    stars: Thresholds,
    brief: Option<String>,
    #[serde(default)]
    hints: Vec<Hint>,
    #[serde(default)]
    withheld: Vec<Lens>,
    solution: Option<Answer>,
    reveal: Option<String>,
    lesson: Option<String>,
}

impl From<PuzzleEntry> for Puzzle {
    fn from(
        PuzzleEntry { id, rules, stars, brief, hints, withheld, solution, reveal, lesson }: PuzzleEntry,
    ) -> Self {
        Self { id, rules, stars, brief, hints, withheld, solution, reveal, lesson }
    }
}

#[derive(Deserialize, Serialize)]
#[serde(rename = "Answer")]
enum AnswerEntry {
    Moves(Vec<MoveEntry>),
    Pieces(Vec<PlacementEntry>),
    Outline(Vec<Position>),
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
    at: Position,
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
            at: Position(pose.position),
            angle: Angle(pose.angle),
        };
        let entry = match self {
            Self::Moves(moves) => AnswerEntry::Moves(moves.iter().map(one_move).collect()),
            Self::Pieces(placed) => AnswerEntry::Pieces(placed.iter().map(placement).collect()),
            Self::Outline(corners) => {
                AnswerEntry::Outline(corners.iter().copied().map(Position).collect())
            }
        };
        entry.serialize(serializer)
    }
}
