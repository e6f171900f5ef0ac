//! A hierarchy of triangulations (Kirkpatrick 1983). O(log n) a query, in O(n) space.
//!
//! A fixed fraction of any triangulation's corners have few neighbours and are not each other's. Take them
//! out and fill the holes: the next level is that much smaller, and each of its triangles overlaps only a
//! few of the last. A query goes back down through the levels.

use std::ops::Range;

use super::{Location, LocationStep, PlanarMap};
use crate::geometry::sweep::cmp_leaving;
use crate::geometry::triangulation::triangulate_gaps;
use crate::geometry::{Point, Rect, Segment, Trace, orient, ring};

/// At least half of all corners have no more neighbours.
const MOST_NEIGHBOURS: usize = 11;

/// Point location by Kirkpatrick's hierarchy.
///
/// A map, triangulated ever more coarsely. O(n log n) to build.
///
/// ```
/// use wiggle_room::geometry::{FillRule, NoTrace, PlanarMap, Point, PolygonSet, TriangleHierarchy};
///
/// let triangle = [(0, 0), (8, 0), (0, 8)].map(|(x, y)| Point::new(x, y));
/// let map = PlanarMap::new(&[PolygonSet::fill([triangle], FillRule::NonZero, &mut NoTrace)])?;
/// let hierarchy = TriangleHierarchy::new(map, &mut NoTrace);
/// assert_eq!(hierarchy.locate(Point::new(4, 4), &mut NoTrace), Some(0));
/// # Ok::<(), wiggle_room::geometry::Overlap>(())
/// ```
#[doc(alias = "Kirkpatrick")]
#[derive(Clone, Debug)]
pub struct TriangleHierarchy {
    map: PlanarMap,
    /// Those of all levels, the finest first.
    triangles: Vec<Triangle>,
    /// For each of the finest, the map's edge below it.
    floors: Vec<Option<usize>>,
    /// The coarsest level: the halves of a frame round the map.
    top: Vec<usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct Triangle {
    /// Counter-clockwise.
    pub corners: [Point; 3],
    /// The triangles that it overlaps, of the hole that it helps to fill.
    pub finer: Vec<usize>,
    /// Those that have it.
    levels: Range<usize>,
}

impl TriangleHierarchy {
    /// Triangulates a frame round the map, and takes out corners until only the frame's are left.
    pub fn new(map: PlanarMap, trace: &mut impl Trace) -> Self {
        let mut hierarchy =
            Self { map, triangles: Vec::new(), floors: Vec::new(), top: Vec::new() };
        if let Some(bounds) = Rect::around(hierarchy.map.corners.iter().copied()) {
            hierarchy.fill(frame_round(bounds));
            hierarchy.coarsen(trace);
        }
        hierarchy
    }

    /// The first face that holds the point.
    pub fn locate(&self, point: Point, trace: &mut impl Trace) -> Option<usize> {
        let (mut choices, mut found) = (&self.top, None);
        while let Some(&node) = choices.iter().find(|&&node| {
            let holds = holds(self.triangles[node].corners, point);
            trace.record(LocationStep::Triangle { node, holds }.into());
            holds
        }) {
            (choices, found) = (&self.triangles[node].finer, Some(node));
        }
        self.map.face_at(self.spot_in(found?, point))
    }

    pub(crate) fn triangles(&self) -> &[Triangle] {
        &self.triangles
    }

    /// The nodes of one level's triangles. The finest is level 0.
    pub(crate) fn level(&self, level: usize) -> impl Iterator<Item = usize> {
        (0..self.triangles.len()).filter(move |&node| self.triangles[node].levels.contains(&level))
    }

    /// The finest level that has a triangle.
    pub(crate) fn level_of(&self, node: usize) -> usize {
        self.triangles[node].levels.start
    }

    /// For a triangle of the finest level.
    #[cfg(feature = "game")]
    pub(crate) fn is_in_a_face(&self, node: usize) -> bool {
        self.map.face_at(Location::Between { floor: self.floors[node], ceiling: None }).is_some()
    }

    fn spot_in(&self, finest: usize, point: Point) -> Location {
        let mut sides = ring::edges(&self.triangles[finest].corners);
        let edge =
            sides.find(|side| side.contains(point)).and_then(|side| self.map.find_edge(side));
        match (self.map.corners.binary_search(&point), edge) {
            (Ok(corner), _) => Location::Corner(corner),
            (_, Some(edge)) => Location::Edge(edge),
            _ => Location::Between { floor: self.floors[finest], ceiling: None },
        }
    }

    fn fill(&mut self, frame: Rect) {
        let mut edges = self.map.edges.clone();
        edges.extend(ring::edges(&frame.corners()).map(Segment::rightward));
        edges.sort_by(|&a, &b| cmp_leaving(a, b));
        let is_below_outside =
            |edge: Segment| edge.to.x == frame.min.x || edge.from.y == frame.max.y;
        for (corners, floor) in triangulate_gaps(&edges, |edge| !is_below_outside(edges[edge])) {
            self.triangles.push(Triangle { corners, finer: Vec::new(), levels: 0..usize::MAX });
            self.floors.push(self.map.find_edge(edges[floor]));
        }
    }

    fn coarsen(&mut self, trace: &mut impl Trace) {
        let mut fans = Fans::new(&self.map.corners);
        self.triangles.iter().enumerate().for_each(|(node, it)| fans.add(node, it.corners));
        let mut left: Vec<usize> = (0..self.map.corners.len()).collect();
        let mut level_of_last_change = vec![0; left.len()];
        for level in 1.. {
            left.retain(|&corner| {
                if level_of_last_change[corner] == level || fans.of[corner].len() > MOST_NEIGHBOURS
                {
                    return true;
                }
                let (centre, old) = (self.map.corners[corner], fans.of[corner].clone());
                trace.record(LocationStep::Remove(centre).into());
                let hole = hole_round(centre, old.iter().map(|&it| self.triangles[it].corners));
                for neighbour in hole.iter().filter_map(|&it| rank(&self.map.corners, it)) {
                    level_of_last_change[neighbour] = level;
                    fans.of[neighbour].retain(|node| !old.contains(node));
                }
                old.iter().for_each(|&node| self.triangles[node].levels.end = level);
                for corners in ears(hole) {
                    let overlaps = |&node: &usize| overlap(corners, self.triangles[node].corners);
                    let finer = old.iter().copied().filter(overlaps).collect();
                    fans.add(self.triangles.len(), corners);
                    self.triangles.push(Triangle { corners, finer, levels: level..usize::MAX });
                }
                false
            });
            trace.record(LocationStep::Level.into());
            if left.is_empty() {
                self.top = self.level(level).collect();
                break;
            }
        }
    }
}

/// The triangles at each corner of the map. The frame's corners stay, and need none.
struct Fans<'a> {
    corners: &'a [Point],
    of: Vec<Vec<usize>>,
}

impl<'a> Fans<'a> {
    fn new(corners: &'a [Point]) -> Self {
        Self { corners, of: vec![Vec::new(); corners.len()] }
    }

    fn add(&mut self, node: usize, triangle: [Point; 3]) {
        for corner in triangle.into_iter().filter_map(|it| rank(self.corners, it)) {
            self.of[corner].push(node);
        }
    }
}

fn rank(corners: &[Point], point: Point) -> Option<usize> {
    corners.binary_search(&point).ok()
}

/// It may lie one tick beyond the range of points, where an orientation still fits.
fn frame_round(Rect { min, max }: Rect) -> Rect {
    let margin = 1 + (max.x - min.x).max(max.y - min.y) / 16;
    let moved = |coordinate: i32, by: i32| (coordinate + by).clamp(-1 << 30, 1 << 30);
    let shifted = |point: Point, by| Point { x: moved(point.x, by), y: moved(point.y, by) };
    Rect { min: shifted(min, -margin), max: shifted(max, margin) }
}

/// The neighbours of a corner, counter-clockwise.
fn hole_round(centre: Point, fan: impl Iterator<Item = [Point; 3]>) -> Vec<Point> {
    let far_side =
        |corners: [Point; 3]| ring::edges(&corners).find(|it| ![it.from, it.to].contains(&centre));
    let sides: Vec<Segment> = fan.filter_map(far_side).collect();
    let next = |side: &&Segment| sides.iter().find(|next| next.from == side.to);
    std::iter::successors(sides.first(), next).take(sides.len()).map(|side| side.from).collect()
}

/// Triangulates a small polygon by cutting off corners whose triangles hold no other.
fn ears(mut polygon: Vec<Point>) -> impl Iterator<Item = [Point; 3]> {
    std::iter::from_fn(move || {
        let ear_at = |nth: usize| {
            [nth + polygon.len() - 1, nth, nth + 1].map(|it| polygon[it % polygon.len()])
        };
        let is_ear = |ear @ [a, b, c]: [Point; 3]| {
            orient(a, b, c).is_gt() && polygon.iter().all(|it| ear.contains(it) || !holds(ear, *it))
        };
        let (tip, ear) = (0..polygon.len()).map(ear_at).enumerate().find(|it| is_ear(it.1))?;
        polygon.remove(tip);
        Some(ear)
    })
}

fn holds(triangle: [Point; 3], point: Point) -> bool {
    ring::edges(&triangle).all(|side| side.side_of(point).is_ge())
}

/// Whether they share more than a border. If not, a side of one has the other beyond it.
fn overlap(a: [Point; 3], b: [Point; 3]) -> bool {
    let reaches = |one: [Point; 3], other: [Point; 3]| {
        ring::edges(&one).all(|side| other.iter().any(|&it| side.side_of(it).is_gt()))
    };
    reaches(a, b) && reaches(b, a)
}
