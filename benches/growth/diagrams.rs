//! Voronoi diagrams and Delaunay triangulations.

use super::Table;

pub fn rows(_table: &Table) {}
