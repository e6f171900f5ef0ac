//! Sieve in the editor.

use super::spec::{PlannersAnswer, Spec};
use crate::editing::refusal::require;
use crate::editing::{Edited, Refusal, Role};
use crate::level::{Draft, Piece, PieceShape, Puzzle, Rules, Sieve, Thresholds};

pub(super) const SPEC: Spec = Spec {
    first_rules,
    adapt_robot: |_| {},
    thresholds: |best, _| Thresholds::new(None, best + 1.0, best),
    planners_answer: PlannersAnswer::None,
    role: Some(Role::Piece),
};

fn first_rules(draft: &Draft) -> Result<Rules, Refusal> {
    let stop = (0..draft.robots.len()).take(1).collect();
    Ok(Rules::Sieve(Sieve::new(vec![Piece::new(PieceShape::Peg(0.25))?; 2], stop, 0.5)))
}

impl Draft {
    pub(crate) fn must_stop(&self, robot: usize) -> bool {
        self.rules().is_some_and(|rules| rules.stops(robot))
    }

    pub(crate) fn add_piece(&mut self, shape: PieceShape) -> Edited {
        let Some(Rules::Sieve(sieve)) = self.rules_mut() else {
            return Err(Refusal::Because("Only a Sieve has pieces to place."));
        };
        require(sieve.pieces.len() < Puzzle::PIECES, "A puzzle has at most 32 pieces.")?;
        sieve.pieces.push(Piece::new(shape)?);
        Ok(())
    }
}
