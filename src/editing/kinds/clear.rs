//! Clear the way in the editor.

use super::spec::{PlannersAnswer, Spec};
use crate::editing::primitives::piece_of;
use crate::editing::refusal::require;
use crate::editing::stars::at_most;
use crate::editing::{Edited, Item, Refusal, Role, Work};
use crate::geometry::Point;
use crate::level::{Crate, Draft, Piece, Puzzle, Rules, Thresholds};

pub(super) const SPEC: Spec = Spec {
    first_rules: |_| Ok(Rules::Clear(Vec::new())),
    adapt_robot: |_| {},
    thresholds: |best, _| Thresholds::new(None, at_most(2.0 * best), at_most(1.15 * best)),
    planners_answer: PlannersAnswer::None,
    role: Some(Role::Crate),
};

impl Draft {
    pub(crate) fn crates(&self) -> &[Crate] {
        if let Some(Rules::Clear(crates)) = self.rules() { crates } else { &[] }
    }

    pub(crate) fn crates_mut(&mut self) -> Result<&mut Vec<Crate>, Refusal> {
        match self.rules_mut() {
            Some(Rules::Clear(crates)) => Ok(crates),
            _ => Err(Refusal::Because("Only a Clear the way puzzle has crates.")),
        }
    }
}

impl Work {
    /// An upright rectangle becomes a box.
    pub(crate) fn add_crate(&mut self, outline: &[Point]) -> Edited {
        let (middle, shape) = piece_of(outline)?;
        self.selection = vec![self.push_crate(Crate::new(Piece::new(shape)?, middle.into()))?];
        Ok(())
    }

    pub(in crate::editing) fn push_crate(&mut self, new: Crate) -> Result<Item, Refusal> {
        let crates = self.draft.crates_mut()?;
        require(crates.len() < Puzzle::PIECES, "A puzzle has at most 32 crates.")?;
        crates.push(new);
        Ok(Item::Crate(crates.len() - 1))
    }
}
