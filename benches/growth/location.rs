//! Point location and arrangements.

use super::Table;

pub fn rows(_table: &Table) {}
