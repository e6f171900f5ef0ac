//! Clear the way and Sieve: the player moves and turns crates, or pieces from a tray.

mod hand;
mod paint;
mod tray;

use bevy::prelude::*;

use super::PuzzleSystems;
use crate::game::scene::Figure;
use crate::level::{Answer, Kind, Piece, PieceShape, Rules};
use crate::planning::Pose;
use crate::sim::Attempt;
pub(super) use tray::Tray;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Items>();
    app.add_systems(Update, take_stock.in_set(PuzzleSystems::Open));
    app.add_systems(Update, follow_answer.in_set(PuzzleSystems::Follow));
    app.add_plugins((hand::plugin, paint::plugin));
}

const KINDS: &[Kind] = &[Kind::Clear, Kind::Sieve];

/// The puzzle's crates or pieces, in its order.
#[derive(Resource, Default, Deref)]
struct Items(Vec<Item>);

struct Item {
    shape: PieceShape,
    figure: Figure,
    /// Where a crate stood at first. A piece starts in the tray.
    home: Option<Pose>,
    /// Where it stands, unless it is in the tray.
    pose: Option<Pose>,
}

impl Item {
    fn new(piece: &Piece, home: Option<Pose>) -> Self {
        Self { shape: piece.shape().clone(), figure: Figure::of_piece(piece), home, pose: home }
    }

    fn is_round(&self) -> bool {
        matches!(self.shape, PieceShape::Peg(_))
    }
}

fn take_stock(attempt: Res<Attempt>, mut items: ResMut<Items>) {
    items.0 = match &attempt.puzzle().rules {
        Rules::Clear(crates) => {
            crates.iter().map(|it| Item::new(&it.piece, Some(it.home))).collect()
        }
        Rules::Sieve(sieve) => sieve.pieces.iter().map(|piece| Item::new(piece, None)).collect(),
        _ => Vec::new(),
    };
}

fn follow_answer(attempt: Res<Attempt>, mut items: ResMut<Items>) {
    let Answer::Pieces(placed) = attempt.answer() else { return };
    for (index, item) in items.0.iter_mut().enumerate() {
        item.pose = placed.iter().find(|it| it.piece == index).map(|it| it.pose).or(item.home);
    }
}
