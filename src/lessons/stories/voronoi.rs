//! Voronoi diagrams.

use super::Method;

pub(super) const METHODS: &[Method] = &[];
