//! Trees that split the plane.

use super::Method;

pub(super) const METHODS: &[Method] = &[];
