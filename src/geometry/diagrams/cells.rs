//! Voronoi cells from the neighbours of each site.

use super::fortune;

use crate::geometry::{ConvexRegion, Line, NoTrace, Point, Trace};

/// The part of the plane that shares its nearest sites, or its farthest.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct VoronoiCell {
    /// Their indices in the input, in rising order.
    pub sites: Vec<usize>,
    /// It always has an area.
    pub region: ConvexRegion,
}

/// The Voronoi diagram of points, by Fortune's sweep.
///
/// For each site, in the order of the input, the points to which no other is nearer. By Fortune's sweep,
/// in O(n log n).
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, voronoi_cells};
///
/// let points = [(0, 0), (6, 0), (3, 6), (3, 2)].map(|(x, y)| Point::new(x, y));
/// let cells = voronoi_cells(&points, &mut NoTrace);
/// assert!(cells[3].region.is_bounded() && cells[0].region.contains(Point::new(-9, 1)));
/// ```
#[doc(alias = "Fortune")]
pub fn voronoi_cells(points: &[Point], trace: &mut impl Trace) -> Vec<VoronoiCell> {
    let sites = Sites::new(points);
    sites.cells(fortune::neighbours(&sites.points, trace), 0..sites.points.len(), Line::bisector)
}

/// The different points, in order. Within this module a site is its index among them.
pub(super) struct Sites {
    pub(super) points: Vec<Point>,
    /// The first index of each in the input.
    pub(super) numbers: Vec<usize>,
}

impl Sites {
    pub(super) fn new(points: &[Point]) -> Self {
        let mut numbered: Vec<(Point, usize)> = points.iter().copied().zip(0..).collect();
        numbered.sort_unstable_by_key(|&(point, number)| (point.sort_key(), number));
        numbered.dedup_by_key(|site| site.0);
        let (points, numbers) = numbered.into_iter().unzip();
        Self { points, numbers }
    }

    pub(super) fn at(&self, point: Point) -> usize {
        self.points.partition_point(|&other| other < point)
    }

    /// The cells of some sites. `border` has the cell of its first point to its left.
    pub(super) fn cells(
        &self,
        neighbours: Vec<[usize; 2]>,
        owners: impl IntoIterator<Item = usize>,
        border: impl Fn(Point, Point) -> Line,
    ) -> Vec<VoronoiCell> {
        let mut others = vec![Vec::new(); self.points.len()];
        for [a, b] in neighbours {
            others[a].push(self.points[b]);
            others[b].push(self.points[a]);
        }
        let cell = |site: usize| {
            let lines = others[site].iter().map(|&other| border(self.points[site], other));
            let region = ConvexRegion::left_of(lines, &mut NoTrace);
            VoronoiCell { sites: vec![self.numbers[site]], region }
        };
        let mut owners = Vec::from_iter(owners);
        owners.sort_unstable_by_key(|&site| self.numbers[site]);
        owners.into_iter().map(cell).collect()
    }
}
