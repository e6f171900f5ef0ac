//! Point location in a triangulation. A tree of the triangles' boxes serves while few of them overlap.
//! Failing that, a trapezoidal map of the border finds the edge below the point, and a walk straight
//! up from there finds the triangle.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::{HalfEdge, TriangleId, Triangulation};
use crate::geometry::location::Location;
use crate::geometry::{BoxTree, EdgeIndex, NoTrace, Point, Rect, Step, Trace};
use crate::threads::get_or_build;

/// The tree of boxes costs about as much as so many looks at every triangle.
const MOST_SCANS: usize = 16;
/// And the trapezoidal map as much as so many.
const MAP_COST: usize = 256;
/// A query of the map costs about as much as testing so many triangles.
const FEW_BOXES: usize = 64;

/// Point location in a triangulation.
///
/// A triangulation that can say which triangle holds a point. The first queries take O(n), and then it
/// builds an index, in O(n log n) expected. From there on a query takes O(log n) amortised, and a step for each
/// triangle between the point and the border below it. Those are few after
/// [`Triangulation::flip_slivers`].
///
/// ```
/// use wiggle_room::geometry::{FillRule, Locator, NoTrace, Point, PolygonSet, Triangulation};
///
/// let bow_tie = [(0, 0), (8, 8), (8, 0), (0, 8)].map(|(x, y)| Point::new(x, y));
/// let shape = PolygonSet::fill([bow_tie], FillRule::NonZero, &mut NoTrace);
/// let locator = Locator::new(Triangulation::new(&shape, &mut NoTrace));
/// let triangle = locator.locate(Point::new(7, 4), &mut NoTrace).unwrap();
/// assert_eq!(locator.triangulation().polygon_of(triangle), 1);
/// assert_eq!(locator.locate(Point::new(4, 7), &mut NoTrace), None);
/// ```
#[doc(alias = "point location")]
#[derive(Debug)]
pub struct Locator {
    pub(super) mesh: Triangulation,
    scans: AtomicUsize,
    /// The triangles that queries have tested beyond [`FEW_BOXES`] each.
    excess: AtomicUsize,
    border: OnceLock<Border>,
    boxes: OnceLock<BoxTree<TriangleId>>,
}

#[derive(Debug)]
struct Border {
    index: EdgeIndex,
    /// The index's edges, in the order of their starts.
    edges: Vec<HalfEdge>,
}

impl Border {
    fn new(mesh: &Triangulation) -> Self {
        let mut edges: Vec<HalfEdge> = mesh.boundary().collect();
        edges.sort_unstable_by_key(|&edge| mesh.start(edge).sort_key());
        let segments = edges.iter().map(|&edge| mesh.segment(edge).rightward()).collect();
        Self { index: EdgeIndex::new(segments, &mut NoTrace), edges }
    }

    /// An edge through the point, or the one below it if that has the inside above it.
    fn edge_under(
        &self,
        point: Point,
        mesh: &Triangulation,
        trace: &mut impl Trace,
    ) -> Option<HalfEdge> {
        let index = match self.index.location(point, trace) {
            Location::Corner(_) => self.edges.partition_point(|&edge| mesh.start(edge) < point),
            Location::Edge(edge) => edge,
            Location::Between { floor, .. } => {
                floor.filter(|&floor| mesh.segment(self.edges[floor]) == self.index.edge(floor))?
            }
        };
        Some(self.edges[index])
    }
}

impl Locator {
    /// Builds nothing yet.
    pub fn new(mesh: Triangulation) -> Self {
        Self {
            mesh,
            scans: AtomicUsize::new(0),
            excess: AtomicUsize::new(0),
            border: OnceLock::new(),
            boxes: OnceLock::new(),
        }
    }

    /// The triangulation that it searches.
    pub fn triangulation(&self) -> &Triangulation {
        &self.mesh
    }

    /// The first triangle that holds the point, inside or on an edge.
    pub fn locate<T: Trace>(&self, point: Point, trace: &mut T) -> Option<TriangleId> {
        let mesh = &self.mesh;
        if !T::LISTENS && self.border.get().is_none() {
            if self.boxes.get().is_none() && self.scans.fetch_add(1, Ordering::Relaxed) < MOST_SCANS
            {
                let holds = |&it: &TriangleId| {
                    mesh.bounds_of(it).contains(point) && mesh.contains(it, point)
                };
                return mesh.triangles().find(holds);
            }
            if self.excess.load(Ordering::Relaxed) < MAP_COST * mesh.triangles().len() {
                return self.locate_by_boxes(point);
            }
        }
        let border = self.border.get_or_init(|| Border::new(mesh));
        let mut triangle = border.edge_under(point, mesh, trace)?.triangle();
        loop {
            trace.record(Step::Probe(mesh.corners(triangle)));
            if mesh.contains(triangle, point) {
                return Some(self.first_at(point, triangle, border));
            }
            let is_overhead = |&edge: &HalfEdge| {
                let side = mesh.segment(edge);
                side.to < point && point < side.from
            };
            triangle = mesh.twin(triangle.edges().into_iter().find(is_overhead)?)?.triangle();
        }
    }

    pub(super) fn boxes(&self) -> &BoxTree<TriangleId> {
        get_or_build(&self.boxes, || {
            BoxTree::new(self.mesh.triangles(), |it| self.mesh.bounds_of(it))
        })
    }

    fn locate_by_boxes(&self, point: Point) -> Option<TriangleId> {
        let (mut first, mut tested) = (None, 0);
        self.boxes().any(Rect::new(point, point), |triangle| {
            tested += 1;
            let sides = triangle.edges().map(|edge| self.mesh.segment(edge).side_of(point));
            if sides.iter().all(|side| side.is_ge()) {
                first = Some(triangle.min(first.unwrap_or(triangle)));
            }
            sides.iter().all(|side| side.is_gt())
        });
        if tested > FEW_BOXES {
            self.excess.fetch_add(tested - FEW_BOXES, Ordering::Relaxed);
        }
        first
    }

    /// So that the index and the scan agree for a point on an edge, or at a corner where rings touch.
    fn first_at(&self, point: Point, triangle: TriangleId, border: &Border) -> TriangleId {
        let mesh = &self.mesh;
        if !mesh.corners(triangle).contains(&point) {
            let through = triangle.edges().into_iter().find(|&it| mesh.segment(it).contains(point));
            let other = through.and_then(|edge| mesh.twin(edge));
            return other.map_or(triangle, |edge| edge.triangle().min(triangle));
        }
        let first = border.edges.partition_point(|&edge| mesh.start(edge) < point);
        let walls = border.edges[first..].iter().take_while(|&&edge| mesh.start(edge) == point);
        walls.flat_map(|&wall| mesh.fan(wall)).map(HalfEdge::triangle).fold(triangle, Ord::min)
    }
}
