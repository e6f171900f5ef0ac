//! The small changes of which a player makes an answer.

use super::{Answer, Move, Placement};
use crate::geometry::Point;

/// One change to an [`Answer`]. Places in its list are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Edit {
    /// Adds a move at the end.
    AddMove(Move),
    /// Adds a move before the one at this place.
    InsertMove(usize, Move),
    /// Replaces a move.
    ChangeMove(usize, Move),
    /// Puts a crate or a piece somewhere, from wherever it was.
    Put(Placement),
    /// Puts this crate back where it stood at first, or takes this piece out of the room.
    TakeBack(usize),
    /// Adds a corner before the one at this place, or at the end.
    InsertCorner(usize, Point),
    /// Moves a corner.
    MoveCorner(usize, Point),
    /// Removes a move, or one of more than three corners.
    Remove(usize),
}

impl Answer {
    /// The answer after an edit, unless that is for another kind or names a place that it lacks.
    pub fn edited(&self, edit: Edit) -> Option<Self> {
        let mut answer = self.clone();
        match (&mut answer, edit) {
            (Self::Moves(moves), Edit::AddMove(new)) => moves.push(new),
            (Self::Moves(moves), Edit::InsertMove(at, new)) if at <= moves.len() => {
                moves.insert(at, new)
            }
            (Self::Moves(moves), Edit::ChangeMove(at, new)) => *moves.get_mut(at)? = new,
            (Self::Moves(moves), Edit::Remove(at)) if at < moves.len() => _ = moves.remove(at),
            (Self::Pieces(placed), Edit::Put(new)) => {
                placed.retain(|old| old.piece != new.piece);
                placed.push(new);
            }
            (Self::Pieces(placed), Edit::TakeBack(piece)) => {
                placed.retain(|old| old.piece != piece)
            }
            (Self::Outline(corners), Edit::InsertCorner(at, new)) if at <= corners.len() => {
                corners.insert(at, new)
            }
            (Self::Outline(corners), Edit::MoveCorner(at, new)) => *corners.get_mut(at)? = new,
            (Self::Outline(corners), Edit::Remove(at))
                if at < corners.len() && corners.len() > 3 =>
            {
                corners.remove(at);
            }
            _ => return None,
        }
        Some(answer)
    }
}
