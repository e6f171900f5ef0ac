//! Selectors backtrack and variables multiply, so their work is counted as it is done.

use std::cell::Cell;

use crate::level::TextError;

const STEP_LIMIT: usize = 300_000_000;

#[derive(Default)]
pub(in crate::formats::svg) struct Budget(Cell<usize>);

impl Budget {
    /// Whether work may go on.
    pub(super) fn spend(&self, steps: usize) -> bool {
        self.0.set(self.0.get().saturating_add(steps));
        self.0.get() <= STEP_LIMIT
    }

    pub(super) fn exhaust(&self) {
        self.0.set(usize::MAX);
    }

    pub(in crate::formats::svg) fn check(&self) -> Result<(), TextError> {
        let cause = "the style sheet is past the limit of 300 million steps to read and apply";
        self.spend(0).then_some(()).ok_or_else(|| TextError::new(None, cause))
    }
}
