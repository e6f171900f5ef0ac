//! The crates or pieces, and where the answer has them.

use bevy::prelude::*;

use crate::game::scene::Footprint;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::level::{Answer, Piece, PieceShape};
use crate::planning::Pose;
use crate::sim::Attempt;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, follow_answer.in_set(PuzzleSystems::Follow));
}

/// The puzzle's crates or pieces, in its order.
#[derive(Component, Default, Deref)]
pub(crate) struct Items(pub Vec<Item>);

pub(crate) struct Item {
    pub shape: PieceShape,
    pub footprint: Footprint,
    /// Where a crate stood at first. A piece starts in the tray.
    pub home: Option<Pose>,
    /// Where it stands, unless it is in the tray.
    pub pose: Option<Pose>,
}

impl Item {
    pub fn new(piece: &Piece, home: Option<Pose>) -> Self {
        Self {
            shape: piece.shape().clone(),
            footprint: Footprint::of_piece(piece),
            home,
            pose: home,
        }
    }

    pub fn is_round(&self) -> bool {
        matches!(self.shape, PieceShape::Peg(_))
    }
}

fn follow_answer(attempt: Res<Attempt>, mut items: Single<&mut Items>) {
    let Answer::Pieces(placed) = attempt.answer() else { return };
    for (index, item) in items.0.iter_mut().enumerate() {
        item.pose = placed.iter().find(|it| it.piece == index).map(|it| it.pose).or(item.home);
    }
}
