//! Pairs of points, and hulls in space.

use super::Table;

pub fn rows(_table: &Table) {}
