//! Cells that share their k nearest sites, one order after another (Lee 1982). O(k² n (k + log n)).
//!
//! Within a cell, the next nearest site is always one from across an edge. The ordinary diagram of those
//! few cuts the cell into pieces, and pieces with the same sites make up a cell of the next order. There
//! are O(kn) cells of order k.

use std::collections::BTreeMap;

use super::cells::Sites;
use super::{DiagramStep, VoronoiCell, fortune};
use crate::geometry::{ConvexRegion, Line, NoTrace, Point, Trace};

/// The sites of each cell, in order, and its region.
type Cells = Vec<(Vec<usize>, ConvexRegion)>;

/// The order-k Voronoi diagram.
///
/// The cells in the order of their lists of sites. With no more than `k` sites, one cell has them all.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, order_k_cells};
///
/// let row = [(0, 0), (2, 0), (4, 0)].map(|(x, y)| Point::new(x, y));
/// let sites: Vec<_> = order_k_cells(&row, 2, &mut NoTrace).into_iter().map(|it| it.sites).collect();
/// assert_eq!(sites, [[0, 1], [1, 2]]);
/// ```
#[doc(alias = "higher-order Voronoi")]
pub fn order_k_cells(points: &[Point], k: usize, trace: &mut impl Trace) -> Vec<VoronoiCell> {
    let sites = Sites::new(points);
    let (count, plane) = (sites.points.len(), ConvexRegion::left_of([], &mut NoTrace));
    let cells = match count {
        0 => Vec::new(),
        _ if count <= k => vec![((0..count).collect(), plane)],
        _ => (1..=k).fold(vec![(Vec::new(), plane)], |cells, order| {
            trace.record(DiagramStep::Order(order).into());
            next_order(&sites, &cells, trace)
        }),
    };
    let numbered = |(own, region): (Vec<usize>, ConvexRegion)| {
        let mut numbers: Vec<usize> = own.into_iter().map(|site| sites.numbers[site]).collect();
        numbers.sort_unstable();
        VoronoiCell { sites: numbers, region }
    };
    let mut cells: Vec<VoronoiCell> = cells.into_iter().map(numbered).collect();
    cells.sort_unstable_by(|a, b| a.sites.cmp(&b.sites));
    cells
}

fn next_order(sites: &Sites, cells: &Cells, trace: &mut impl Trace) -> Cells {
    let mut borders: BTreeMap<Vec<usize>, Vec<Line>> = BTreeMap::new();
    for (index, (own, region)) in cells.iter().enumerate() {
        trace.record(DiagramStep::Share(index).into());
        let mut rivals: Vec<Point> = match own.is_empty() {
            true => sites.points.clone(),
            false => region.sides().map(|(line, _)| line.source.to).collect(),
        };
        rivals.sort_unstable();
        rivals.dedup();
        for [a, b] in fortune::neighbours(&rivals, &mut NoTrace) {
            for (winner, loser) in [(rivals[a], rivals[b]), (rivals[b], rivals[a])] {
                let (mut nearest, site) = (own.clone(), sites.at(winner));
                nearest.insert(own.partition_point(|&other| other < site), site);
                borders.entry(nearest).or_default().push(Line::bisector(winner, loser));
            }
        }
    }
    let cell = |(own, lines): (_, Vec<Line>)| (own, ConvexRegion::left_of(lines, &mut NoTrace));
    borders.into_iter().map(cell).collect()
}
