//! Sets a puzzle up, and keeps its lists in step with the level.

use super::primitives::{piece_of, round_its_middle};
use super::refusal::point;
use super::{Edited, Item, Refusal, Role, Work, kinds};
use crate::geometry::position_of;
use crate::level::{Answer, Draft, Kind, Puzzle, Rules, Thresholds};
use crate::planning::{RobotShape, Shape};

impl Draft {
    /// Whether its kind of puzzle has such things.
    pub(crate) fn accepts(&self, role: Role) -> bool {
        self.kind().and_then(|kind| kinds::spec(kind).role) == Some(role)
    }

    pub(crate) fn kind(&self) -> Option<Kind> {
        self.puzzle.as_ref().map(Puzzle::kind)
    }

    /// Keeps the puzzle's words, and changes the robots as the kind needs. A new puzzle gets the id.
    pub(crate) fn set_kind(&mut self, kind: Option<Kind>, id: &str) -> Edited {
        if kind == self.kind() {
            return Ok(());
        }
        let old = self.puzzle.take();
        let Some(kind) = kind else { return Ok(()) };
        let spec = kinds::spec(kind);
        self.robots.iter_mut().for_each(spec.adapt_robot);
        let new = Puzzle::new((spec.first_rules)(self)?, Thresholds::UNSET);
        self.puzzle = Some(match old {
            Some(Puzzle { id, brief, hints, withheld, reveal, lesson, .. }) => {
                Puzzle { id, brief, hints, withheld, reveal, lesson, ..new }
            }
            None => Puzzle { id: Some(id.to_owned()), ..new },
        });
        Ok(())
    }

    /// Sets the reference solution. It gives thresholds to a puzzle that has none yet.
    pub(crate) fn store_solution(&mut self, answer: Answer, proposal: Option<Thresholds>) {
        if let Some(puzzle) = &mut self.puzzle {
            puzzle.solution = Some(answer);
            puzzle.stars = proposal.filter(|_| puzzle.stars.are_unset()).unwrap_or(puzzle.stars);
        }
    }

    /// A crate, or a piece of a Sieve. The reference solution goes on naming the same others.
    pub(crate) fn remove_piece(&mut self, index: usize) {
        let Some(puzzle) = &mut self.puzzle else { return };
        match &mut puzzle.rules {
            Rules::Clear(crates) => _ = crates.remove(index),
            Rules::Sieve(sieve) => _ = sieve.pieces.remove(index),
            _ => return,
        }
        if let Some(Answer::Pieces(placed)) = &mut puzzle.solution {
            placed.retain_mut(|placed| close_up(&mut placed.piece, index));
        }
    }

    pub(super) fn remove_robot(&mut self, index: usize) {
        self.robots.remove(index);
        if let Some(Rules::Sieve(sieve)) = self.rules_mut() {
            sieve.stop.retain_mut(|robot| close_up(robot, index));
        }
    }
}

/// Renumbers a place in a list from which another is removed. Says whether it is still there.
fn close_up(position: &mut usize, removed: usize) -> bool {
    let stays = *position != removed;
    *position -= usize::from(*position > removed);
    stays
}

impl Work {
    /// Turns the selected polygon into something else of its shape.
    pub(crate) fn recast(&mut self, role: Role) -> Edited {
        let shape = match self.selection[..] {
            [Item::Obstacle(index)] => Some(self.draft.obstacles[index].shape().clone()),
            _ => None,
        };
        let Some(Shape::Polygon(outline)) = shape else {
            return Err(Refusal::Because("Select one polygon with no holes."));
        };
        self.delete()?;
        match role {
            Role::Crate => self.add_crate(&outline),
            Role::Piece => self.draft.add_piece(piece_of(&outline)?.1),
            Role::Robot => {
                let (start, own) = round_its_middle(&outline)?;
                let across = 2.0 * position_of(self.draft.bounds.centre()) - position_of(start);
                self.add_robot(RobotShape::Polygon(own), start, point(across)?)
            }
        }
    }
}
