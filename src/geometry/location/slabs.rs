//! Point location by slabs (Dobkin and Lipton 1976). O(log n) a query, in O(n²) space.
//!
//! Between one corner and the next, the edges lie in a fixed order from bottom to top. One binary search
//! finds the slab, and another the gap in it.

use std::cmp::Ordering;

use super::{Location, LocationStep, PlanarMap};
use crate::geometry::sweep::sweep_plane_graph;
use crate::geometry::{Point, Segment, Trace};

/// Point location by a slab decomposition.
///
/// A map, with the edges of each slab listed.
///
/// ```
/// use wiggle_room::geometry::{FillRule, NoTrace, PlanarMap, Point, PolygonSet, SlabMap};
///
/// let triangle = [(0, 0), (8, 0), (0, 8)].map(|(x, y)| Point::new(x, y));
/// let map = PlanarMap::new(&[PolygonSet::fill([triangle], FillRule::NonZero, &mut NoTrace)])?;
/// let slabs = SlabMap::new(map, 1000, &mut NoTrace)?;
/// assert_eq!(slabs.locate(Point::new(4, 4), &mut NoTrace), Some(0));
/// assert_eq!(slabs.locate(Point::new(4, 5), &mut NoTrace), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "slab decomposition")]
#[derive(Clone, Debug)]
pub struct SlabMap {
    map: PlanarMap,
    /// For each corner, the edges of the slab to its right.
    slabs: Vec<Box<[u32]>>,
}

/// The slabs would take more memory than they were allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the slabs would list {entries} edges, and at most {most} are allowed")]
#[non_exhaustive]
pub struct TooManySlabs {
    /// How many edges they would list, each once for every slab that it crosses.
    pub entries: usize,
    /// The limit.
    pub most: usize,
}

impl SlabMap {
    /// Fails, before it takes any memory, if the lists would have more than `most` entries of four bytes.
    pub fn new(map: PlanarMap, most: usize, trace: &mut impl Trace) -> Result<Self, TooManySlabs> {
        let rank = |point: Point| map.corners.partition_point(|&corner| corner < point);
        let entries = map.edges.iter().map(|edge| rank(edge.to) - rank(edge.from)).sum();
        if entries > most {
            return Err(TooManySlabs { entries, most });
        }
        let (mut slabs, mut line) = (Vec::new(), Vec::new());
        sweep_plane_graph(&map.edges, |stop| {
            let is_below = |&edge: &u32| map.edges[edge as usize].side_of(stop.point).is_gt();
            let first = line.partition_point(is_below);
            line.splice(first..first + stop.ending.len(), stop.starting.map(|edge| edge as u32));
            slabs.push(line[..].into());
            trace.record(LocationStep::Slab(stop.point).into());
        });
        Ok(Self { map, slabs })
    }

    /// The first face that holds the point.
    pub fn locate(&self, point: Point, trace: &mut impl Trace) -> Option<usize> {
        self.map.face_at(self.location(point, trace))
    }

    pub(crate) fn map(&self) -> &PlanarMap {
        &self.map
    }

    /// Those of the slab to the right of a corner, from bottom to top.
    pub(crate) fn edges_after(&self, corner: usize) -> impl Iterator<Item = Segment> {
        self.slabs[corner].iter().map(|&edge| self.map.edges[edge as usize])
    }

    fn location(&self, point: Point, trace: &mut impl Trace) -> Location {
        let corners_before = bisect(self.slabs.len(), |node| {
            let (corner, side) = (self.map.corners[node], point.cmp(&self.map.corners[node]));
            trace.record(LocationStep::Corner { node, corner, side }.into());
            side
        });
        let slab = match corners_before {
            Ok(corner) => return Location::Corner(corner),
            Err(0) => &[][..],
            Err(count) => &self.slabs[count - 1],
        };
        let edges_below = bisect(slab.len(), |node| {
            let edge = self.map.edges[slab[node] as usize];
            let side = edge.side_of(point);
            trace.record(LocationStep::Edge { node, edge, side }.into());
            side
        });
        let edge = |nth: usize| slab.get(nth).map(|&edge| edge as usize);
        match edges_below {
            Ok(nth) => Location::Edge(slab[nth] as usize),
            Err(nth) => {
                Location::Between { floor: nth.checked_sub(1).and_then(edge), ceiling: edge(nth) }
            }
        }
    }
}

/// As the standard binary search, which does not promise the probes that a lesson must show.
fn bisect(count: usize, mut side_of: impl FnMut(usize) -> Ordering) -> Result<usize, usize> {
    let (mut low, mut high) = (0, count);
    while low < high {
        let middle = low.midpoint(high);
        match side_of(middle) {
            Ordering::Less => high = middle,
            Ordering::Equal => return Ok(middle),
            Ordering::Greater => low = middle + 1,
        }
    }
    Err(low)
}
