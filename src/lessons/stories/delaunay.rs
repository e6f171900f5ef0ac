//! Delaunay triangulations.

use super::Method;

pub(super) const METHODS: &[Method] = &[];
