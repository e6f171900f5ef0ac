//! Trees of ranges.

use super::Method;

pub(super) const METHODS: &[Method] = &[];
