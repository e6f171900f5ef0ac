//! The nearest site to any point, by point location in the Voronoi diagram.

use super::cells::Sites;
use super::voronoi_cells;
use crate::geometry::location::{Edges, Location, SearchGraph};
use crate::geometry::{ExtendedPoint, Line, LocationStep, Point, SearchNode, Trace};

/// Nearest-neighbour search by point location in the Voronoi diagram.
///
/// Sites that can say which of them is nearest. O(n log n) to build, expected, and O(log n) a query.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, PostOffice};
///
/// let office = PostOffice::new(&[(0, 0), (6, 0), (3, 6)].map(|(x, y)| Point::new(x, y)), &mut NoTrace);
/// assert_eq!(office.nearest(Point::new(5, 1), &mut NoTrace), Some(1));
/// ```
#[doc(alias = "nearest neighbour")]
#[derive(Clone, Debug)]
pub struct PostOffice {
    borders: Borders,
    graph: SearchGraph,
    /// The first site at each corner.
    corner_sites: Vec<usize>,
    is_empty: bool,
}

#[derive(Clone, Debug)]
struct Borders {
    /// In order. All edges that come from afar start at the first.
    corners: Vec<ExtendedPoint>,
    edges: Vec<Border>,
}

#[derive(Clone, Debug)]
struct Border {
    /// It points right.
    line: Line,
    span: [u32; 2],
    /// Below and above it.
    sites: [usize; 2],
}

impl PostOffice {
    /// The steps are those of the diagram's sweep.
    pub fn new(points: &[Point], trace: &mut impl Trace) -> Self {
        let (sites, cells) = (Sites::new(points), voronoi_cells(points, trace));
        let floors =
            || cells.iter().flat_map(|cell| cell.region.sides()).filter(|it| it.0.is_floor());
        let mut corners: Vec<ExtendedPoint> = floors().flat_map(|(_, ends)| ends).collect();
        corners.sort_unstable();
        corners.dedup();
        let border = |(line, ends): (Line, [ExtendedPoint; 2])| Border {
            line,
            span: ends.map(|end| corners.partition_point(|&it| it < end) as u32),
            sites: [line.source.to, line.source.from].map(|it| sites.numbers[sites.at(it)]),
        };
        let edges: Vec<Border> = floors().map(border).collect();

        let mut corner_sites = vec![usize::MAX; corners.len()];
        for edge in &edges {
            for corner in edge.span.map(|it| it as usize) {
                corner_sites[corner] =
                    edge.sites.into_iter().fold(corner_sites[corner], usize::min);
            }
        }
        let borders = Borders { corners, edges };
        let graph = SearchGraph::new(&borders, |_, _| {});
        Self { borders, graph, corner_sites, is_empty: points.is_empty() }
    }

    /// The index in the input of the nearest site, and of the first if several are as near. A step's
    /// `edge` joins the two sites whose bisector is meant, and its `corner` is rounded to the grid.
    pub fn nearest(&self, point: Point, trace: &mut impl Trace) -> Option<usize> {
        let Borders { corners, edges } = &self.borders;
        let spot = self.graph.locate(|node, content| match content {
            SearchNode::Corner(corner, _) => {
                let (position, side) = (
                    corners[corner as usize],
                    ExtendedPoint::from(point).cmp(&corners[corner as usize]),
                );
                if let Some(corner) = position.rounded() {
                    trace.record(LocationStep::Corner { node, corner, side }.into());
                }
                side
            }
            SearchNode::Edge(edge, _) => {
                let line = edges[edge as usize].line;
                let side = line.side_of(point);
                trace.record(LocationStep::Edge { node, edge: line.source, side }.into());
                side
            }
            SearchNode::Leaf(_) => std::cmp::Ordering::Equal,
        });
        match spot {
            Location::Corner(corner) => Some(self.corner_sites[corner]),
            Location::Edge(edge) => edges[edge].sites.into_iter().min(),
            Location::Between { floor: Some(floor), .. } => Some(edges[floor].sites[1]),
            Location::Between { ceiling: Some(ceiling), .. } => Some(edges[ceiling].sites[0]),
            Location::Between { .. } => (!self.is_empty).then_some(0),
        }
    }
}

impl Edges for Borders {
    fn count(&self) -> usize {
        self.edges.len()
    }

    fn span(&self, edge: usize) -> [u32; 2] {
        self.edges[edge].span
    }

    /// Their lines cross before or after the stretch that they share. After it, the steeper is the higher.
    fn is_above(&self, edge: usize, other: usize) -> bool {
        let (edge, other) = (&self.edges[edge], &self.edges[other]);
        let shared_from = self.corners[edge.span[0].max(other.span[0]) as usize];
        match edge.line.crossing(other.line) {
            Some(crossing) => {
                other.line.cmp_heading(edge.line).is_lt() == (crossing <= shared_from)
            }
            None => other.line.side_of_parallel(edge.line).is_gt(),
        }
    }
}
