//! A crate's or a piece's shape in a level file.

use serde::Deserialize;

use super::layout::{Node, number};
use super::values::{Position, points};
use crate::level::{Piece, PieceShape};
use crate::planning::RobotError;

#[derive(Deserialize)]
#[serde(try_from = "PieceShapeEntry")]
pub(in crate::level) struct PieceEntry(pub Piece);

#[derive(Deserialize)]
#[serde(rename = "Shape")]
enum PieceShapeEntry {
    Peg(f64),
    Wall(f64),
    Box(f64, f64),
    Polygon(Vec<Position>),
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

pub(in crate::level) fn write(piece: &Piece) -> Node {
    match piece.shape() {
        PieceShape::Peg(radius) => number(*radius).inside("Peg"),
        PieceShape::Wall(length) => number(*length).inside("Wall"),
        PieceShape::Box(width, height) => Node::word(format!("Box({width}, {height})")),
        PieceShape::Polygon(corners) => Node::points(corners).inside("Polygon"),
    }
}
