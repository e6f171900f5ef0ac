//! What this screen knows of each kind of puzzle. The list of them is that of `level`.

mod careful;
mod clear;
mod piano;
mod route;
mod sieve;
mod sofa;
mod spec;

use crate::level::{Kind, per_kind};
use spec::Spec;

pub(super) fn spec(kind: Kind) -> &'static Spec {
    per_kind!(kind, SPEC)
}
