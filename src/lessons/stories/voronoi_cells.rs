//! What the stories of all Voronoi diagrams of points share.

use super::Solved;
use crate::geometry::VoronoiCell;
use crate::lessons::cells::corners_near;
use crate::lessons::figure::Figure;
use crate::lessons::input::Input;
use crate::lessons::outcome::Outcome;

pub(super) fn cells(input: &Input, cells: Vec<VoronoiCell>) -> Solved {
    Ok(Outcome::Cells(cells.into_iter().map(|cell| cell.region).collect(), input.bounds()))
}

pub(super) fn borders(input: &Input, cells: &[VoronoiCell]) -> Figure {
    let extent = input.bounds();
    Figure::group(cells.iter().map(|cell| Figure::border(&corners_near(&cell.region, extent))))
}
