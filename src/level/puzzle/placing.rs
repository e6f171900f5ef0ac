//! Puts pieces into a room, and checks that they fit there.

use super::piece::Piece;
use super::spec::require;
use super::{Miss, Placement, Verdict};
use crate::planning::{MotionChecker, Obstacle, Room, Shape};

pub(super) const MOST_PIECES: usize = 32;

pub(super) fn check_count(pieces: usize) -> Result<(), String> {
    let cause = "there must be from 1 to the limit of 32 crates or pieces";
    require((1..=MOST_PIECES).contains(&pieces), cause)
}

/// Each placement names another of so many pieces.
pub(super) fn check_names(placements: &[Placement], count: usize) -> Result<(), Miss> {
    let mut is_used = vec![false; count];
    let mut take =
        |piece: usize| is_used.get_mut(piece).is_some_and(|used| !std::mem::replace(used, true));
    placements.iter().all(|placed| take(placed.piece)).then_some(()).ok_or(Miss::Unsuited)
}

/// Adds pieces to the verdict's room. Those in `suspects`, by their places in `pieces`, must lie in
/// the bounds and overlap nothing.
pub(super) fn furnish(
    verdict: &mut Verdict,
    pieces: &[(&Piece, Placement)],
    suspects: impl Iterator<Item = usize>,
) -> Result<(), Miss> {
    let empty = verdict.room.clone();
    let solid = |&(piece, placed): &(&Piece, Placement)| {
        Obstacle::new(Shape::Polygon(piece.corners_at(placed.pose))).ok()
    };
    let solids: Vec<Option<Obstacle>> = pieces.iter().map(solid).collect();
    let room_without = |left_out: Option<usize>| {
        let others = solids.iter().enumerate().filter(|&(index, _)| Some(index) != left_out);
        Room::new(
            empty.bounds(),
            empty.obstacles().iter().chain(others.filter_map(|other| other.1.as_ref())).cloned(),
        )
    };
    verdict.room = room_without(None);
    for index in suspects {
        let (piece, placed) = pieces[index];
        let checker = MotionChecker::new(&room_without(Some(index)), &piece.as_robot);
        checker
            .check_pose(placed.pose)
            .map_err(|collision| Miss::Overlaps(placed.piece, collision))?;
    }
    // A piece must not vanish because turning it has made its outline cross itself.
    solids.iter().all(Option::is_some).then_some(()).ok_or(Miss::Unsuited)
}
