//! Pairs of points.

use super::Method;

pub(super) const METHODS: &[Method] = &[];
