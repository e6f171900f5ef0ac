//! What the editor does differently for each kind of puzzle.

mod careful;
mod clear;
mod piano;
mod route;
mod sieve;
mod sofa;
mod spec;

use crate::level::{Kind, per_kind};
pub(super) use spec::{PlannersAnswer, Spec};

pub(super) fn spec(kind: Kind) -> &'static Spec {
    per_kind!(kind, SPEC)
}
