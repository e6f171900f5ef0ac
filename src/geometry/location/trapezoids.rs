//! The [search graph](super::search_graph) of trapezoids, over edges between grid points.

use std::cmp::Ordering;

use glam::DVec2;

use super::search_graph::{Edges, Node, SearchGraph, Trapezoid};
use super::{Location, LocationStep, PlanarMap};
use crate::geometry::{Point, Rect, Segment, Trace, sorted_distinct};

/// Point location by a trapezoidal decomposition.
///
/// A map, cut into at most 3n + 1 trapezoids. O(n log n) to build and O(n) space, expected. Every query
/// takes O(log n).
///
/// ```
/// use wiggle_room::geometry::{FillRule, NoTrace, PlanarMap, Point, PolygonSet, TrapezoidMap};
///
/// let triangle = [(0, 0), (8, 0), (0, 8)].map(|(x, y)| Point::new(x, y));
/// let map = PlanarMap::new(&[PolygonSet::fill([triangle], FillRule::NonZero, &mut NoTrace)])?;
/// let trapezoids = TrapezoidMap::new(map, &mut NoTrace);
/// assert_eq!(trapezoids.locate(Point::new(4, 4), &mut NoTrace), Some(0));
/// assert_eq!(trapezoids.trapezoid_count(), 7);
/// # Ok::<(), wiggle_room::geometry::Overlap>(())
/// ```
#[doc(alias = "trapezoidal decomposition")]
#[derive(Clone, Debug)]
pub struct TrapezoidMap {
    map: PlanarMap,
    index: EdgeIndex,
}

impl TrapezoidMap {
    /// The order of insertion is random, but the same on every run.
    pub fn new(map: PlanarMap, trace: &mut impl Trace) -> Self {
        Self { index: EdgeIndex::new(map.edges.clone(), trace), map }
    }

    /// The first face that holds the point.
    pub fn locate(&self, point: Point, trace: &mut impl Trace) -> Option<usize> {
        self.map.face_at(self.index.location(point, trace))
    }

    /// With the unbounded ones, and those of no width between corners that share an x.
    pub fn trapezoid_count(&self) -> usize {
        self.index.nodes().iter().filter(|node| matches!(node, Node::Leaf(_))).count()
    }

    #[cfg(feature = "game")]
    pub(crate) fn trapezoids_in_faces(&self) -> impl Iterator<Item = Trapezoid> {
        self.index.nodes().iter().filter_map(|&node| {
            let Node::Leaf(trapezoid) = node else { return None };
            let [floor, ceiling] = trapezoid.edges();
            self.map.face_at(Location::Between { floor, ceiling }).and(Some(trapezoid))
        })
    }

    pub(crate) fn index(&self) -> &EdgeIndex {
        &self.index
    }
}

/// Says where a point lies among edges.
#[derive(Clone, Debug)]
pub(crate) struct EdgeIndex {
    plane: GridEdges,
    graph: SearchGraph,
}

#[derive(Clone, Debug)]
struct GridEdges {
    corners: Vec<Point>,
    edges: Vec<Segment>,
}

impl EdgeIndex {
    /// The edges point right, and meet only at their ends.
    pub fn new(edges: Vec<Segment>, trace: &mut impl Trace) -> Self {
        let ends: Vec<Point> = edges.iter().flat_map(|edge| [edge.from, edge.to]).collect();
        let plane = GridEdges { corners: sorted_distinct(&ends), edges };
        let graph = SearchGraph::new(&plane, |edge, _| {
            let step = edge.map(|edge| LocationStep::Insert(plane.edges[edge]));
            trace.record(step.unwrap_or(LocationStep::StartOver).into());
        });
        Self { plane, graph }
    }

    pub fn location(&self, point: Point, trace: &mut impl Trace) -> Location {
        self.graph.locate(|node, content| {
            let (step, side) = match content {
                Node::Corner(corner, _) => {
                    let corner = self.corner(corner as usize);
                    let side = point.cmp(&corner);
                    (LocationStep::Corner { node, corner, side }, side)
                }
                Node::Edge(edge, _) => {
                    let edge = self.edge(edge as usize);
                    let side = edge.side_of(point);
                    (LocationStep::Edge { node, edge, side }, side)
                }
                Node::Leaf(_) => (LocationStep::Trapezoid(node), Ordering::Equal),
            };
            trace.record(step.into());
            side
        })
    }

    pub fn corner(&self, rank: usize) -> Point {
        self.plane.corners[rank]
    }

    pub fn edge(&self, index: usize) -> Segment {
        self.plane.edges[index]
    }

    pub fn nodes(&self) -> &[Node] {
        &self.graph.nodes
    }

    /// Each edge in its turn, with the nodes as they were once it had come.
    pub fn replay(&self, mut inserted: impl FnMut(Segment, &[Node])) {
        self.graph.replay(&self.plane, |edge, nodes| {
            edge.into_iter().for_each(|edge| inserted(self.edge(edge), nodes));
        });
    }

    /// For a picture: the wall through each corner, of the map that some nodes stand for.
    pub fn walls(&self, nodes: &[Node], frame: Rect) -> impl Iterator<Item = [DVec2; 2]> {
        nodes.iter().filter_map(move |&node| {
            let Node::Leaf(trapezoid) = node else { return None };
            let [bottom, _, _, top] = self.outline(trapezoid, frame);
            trapezoid.corners()[0].and((bottom != top).then_some([bottom, top]))
        })
    }

    /// For a picture: its corners in units, counter-clockwise. A frame closes its open sides.
    pub fn outline(&self, trapezoid: Trapezoid, frame: Rect) -> [DVec2; 4] {
        let walls = trapezoid.corners().map(|rank| rank.map(|rank| self.corner(rank)));
        let edges = trapezoid.edges().map(|edge| edge.map(|edge| self.edge(edge)));
        outline_between(walls, edges, frame)
    }
}

/// The corners, in units, of what lies between the walls through two points and between two edges.
pub(crate) fn outline_between(
    walls: [Option<Point>; 2],
    edges: [Option<Segment>; 2],
    frame: Rect,
) -> [DVec2; 4] {
    let limits = [frame.min, frame.max];
    let corner = |(wall, edge): (usize, usize)| {
        let [x, y] = walls[wall].unwrap_or(limits[wall]).to_units();
        let Some(Segment { from, to }) = edges[edge] else {
            return DVec2::new(x, limits[edge].to_units()[1]);
        };
        let [from, to] = [from, to].map(|end| DVec2::from(end.to_units()));
        // Under the shear, a vertical edge meets a wall at the height of the wall's own corner.
        if from.x == to.x {
            DVec2::new(x, y)
        } else {
            from.lerp(to, (x - from.x) / (to.x - from.x))
        }
    };
    [(0, 0), (1, 0), (1, 1), (0, 1)].map(corner)
}

impl Edges for GridEdges {
    fn count(&self) -> usize {
        self.edges.len()
    }

    fn span(&self, edge: usize) -> [u32; 2] {
        let rank = |end: Point| self.corners.partition_point(|it| it.sort_key() < end.sort_key());
        [self.edges[edge].from, self.edges[edge].to].map(|end| rank(end) as u32)
    }

    /// The one that starts later has its start beside the other.
    fn is_above(&self, edge: usize, other: usize) -> bool {
        let (edge, other) = (self.edges[edge], self.edges[other]);
        match edge.from.sort_key().cmp(&other.from.sort_key()) {
            Ordering::Less => edge.side_of(other.from).is_lt(),
            Ordering::Equal => other.side_of(edge.to).is_gt(),
            Ordering::Greater => other.side_of(edge.from).is_gt(),
        }
    }
}
