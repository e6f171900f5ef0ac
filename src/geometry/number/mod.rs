//! Two kinds of arithmetic under one trait, so that each formula is written once: a quick one that
//! knows how wrong it may be, and an exact one for when that is too wrong to decide.

mod arithmetic;
mod estimate;
mod exact;

pub(crate) use arithmetic::{Number, Pair};
pub(crate) use estimate::{Estimate, ROUNDING};
pub(crate) use exact::{Evaluator, Exact};
