//! Route has nothing to set.

use super::spec::Spec;

pub(super) const SPEC: Spec = Spec::NO_SETTINGS;
