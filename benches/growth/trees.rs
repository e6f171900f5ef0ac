//! Search trees.

use super::Table;

pub fn rows(_table: &Table) {}
