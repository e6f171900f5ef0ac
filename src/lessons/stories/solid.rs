//! Hulls in space.

use super::Method;

pub(super) const METHODS: &[Method] = &[];
