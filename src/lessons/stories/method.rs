//! An algorithm as a lesson calls it and tells it.

use crate::geometry::{Step, Trace};
use crate::lessons::board::Board;
use crate::lessons::input::{Input, InputKind, Question};
use crate::lessons::outcome::Outcome;
use crate::level::TextError;

pub(super) type Solved = Result<Outcome, TextError>;

pub(super) type Told = Result<(), TextError>;

pub(crate) struct Method {
    pub name: &'static str,
    pub input_kind: InputKind,
    pub question: Question,
    pub solve: fn(&Input, &mut Steps) -> Solved,
    /// Says at least one thing, about the input. The steps may be only the first of many.
    pub tell: fn(&Input, &[Step], &mut Board) -> Told,
}

impl Method {
    pub(super) const fn new(
        name: &'static str,
        input_kind: InputKind,
        solve: fn(&Input, &mut Steps) -> Solved,
        tell: fn(&Input, &[Step], &mut Board) -> Told,
    ) -> Self {
        Self { name, input_kind, question: Question::None, solve, tell }
    }

    pub(super) const fn asking(self, question: Question) -> Self {
        Self { question, ..self }
    }
}

/// The one recorder: it counts all steps, and keeps the first.
pub(crate) struct Steps {
    pub kept: Vec<Step>,
    pub count: usize,
    most: usize,
}

impl Steps {
    pub fn keeping(most: usize) -> Self {
        Self { kept: Vec::new(), count: 0, most }
    }
}

impl Trace for Steps {
    fn record(&mut self, step: Step) {
        self.count += 1;
        self.kept.extend((self.count <= self.most).then_some(step));
    }
}
