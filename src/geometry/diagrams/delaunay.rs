//! The Delaunay triangulation, a random point at a time (Guibas, Knuth and Sharir 1992). O(n log n)
//! expected.
//!
//! A new point splits its triangle in three, and edges are flipped until no circle holds it. A triangle
//! that goes remembers those that took its place, so the history is a search graph for the next point.
//!
//! No triangle of the grid could hold all others. Instead each edge of the hull has an outer triangle,
//! with one corner far away. It covers what lies beyond that edge, as seen from within the first triangle.

use std::ops::Range;

use super::DiagramStep;
use crate::geometry::ordering::shuffled;
use crate::geometry::surface::{Corners, Surface, edges};
use crate::geometry::{Point, Segment, Trace, in_circle, orient, ring, sorted_distinct};

/// The far corner of an outer triangle.
const FAR: u32 = u32::MAX;

/// The Delaunay triangulation by randomised incremental construction.
///
/// Triangles whose circles have no point inside, counter-clockwise. Points on one line have none.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, delaunay_by_insertion};
///
/// let points = [(0, 0), (6, 0), (3, 6), (3, 2)].map(|(x, y)| Point::new(x, y));
/// assert_eq!(delaunay_by_insertion(&points, &mut NoTrace).len(), 3);
/// ```
#[doc(alias = "randomised incremental")]
pub fn delaunay_by_insertion(points: &[Point], trace: &mut impl Trace) -> Vec<[Point; 3]> {
    let sorted = sorted_distinct(points);
    let mut points: Vec<Point> =
        shuffled(sorted.len()).iter().map(|&it| sorted[it as usize]).collect();
    let [a, b, ..] = points[..] else { return Vec::new() };
    let Some(third) = points.iter().position(|&c| orient(a, b, c).is_ne()) else {
        return Vec::new();
    };
    points.swap(2, third);
    if orient(a, b, points[2]).is_lt() {
        points.swap(0, 1);
    }

    let mut mesh = Mesh { points: &points, surface: Surface::default(), heirs: Vec::new(), trace };
    let first = mesh.replace(&[], &[[0, 1, 2], [1, 0, FAR], [2, 1, FAR], [0, 2, FAR]]);
    for point in 3..points.len() as u32 {
        mesh.insert(point, first.clone());
    }
    let inner = mesh.surface.triangles().filter(|corners| !corners.contains(&FAR));
    inner.map(|corners| corners.map(|it| points[it as usize])).collect()
}

struct Mesh<'a, T> {
    points: &'a [Point],
    surface: Surface,
    /// For each triangle, those that took its place.
    heirs: Vec<Range<usize>>,
    trace: &'a mut T,
}

enum Shape {
    Inner([Point; 3]),
    /// It lies to the left of this edge of the hull.
    Outer(Segment),
}

impl<T: Trace> Mesh<'_, T> {
    fn insert(&mut self, new: u32, mut choices: Range<usize>) {
        let (point, mut home) = (self.points[new as usize], 0);
        self.trace.record(DiagramStep::Insert(point).into());
        while let Some(next) = choices.find(|&triangle| self.holds(triangle, point)) {
            self.trace.record(DiagramStep::Descend(next).into());
            (home, choices) = (next, self.heirs[next].clone());
        }

        // On an edge, one of the three is flat. It fails its test, and the flip mends it.
        let sides = edges(self.surface.corners(home));
        self.replace(&[home], &sides.map(|[from, to]| [from, to, new]));
        let mut suspects = Vec::from(sides);
        while let Some([from, to]) = suspects.pop() {
            let (triangle, apex) = self.surface.apex([to, from]).expect("the surface is closed");
            let flips = self.circle_holds(triangle, point);
            let edge = self.point(from).zip(self.point(to)).map(|(a, b)| Segment::new(a, b));
            self.trace.record(DiagramStep::Test { triangle, edge, flips }.into());
            if flips && let Some(own) = self.surface.left_of([from, to]) {
                self.replace(&[own, triangle], &[[from, apex, new], [apex, to, new]]);
                suspects.extend([[from, apex], [apex, to]]);
            }
        }
    }

    fn replace(&mut self, old: &[usize], new: &[Corners]) -> Range<usize> {
        let heirs = self.heirs.len()..self.heirs.len() + new.len();
        for &triangle in old {
            self.trace.record(DiagramStep::Remove(triangle).into());
            self.surface.remove(triangle);
            self.heirs[triangle] = heirs.clone();
        }
        for &corners in new {
            self.trace.record(DiagramStep::Add(corners.map(|it| self.point(it))).into());
            self.surface.add(corners);
            self.heirs.push(0..0);
        }
        heirs
    }

    fn holds(&self, triangle: usize, point: Point) -> bool {
        match self.shape(triangle) {
            Shape::Inner(corners @ [a, b, c]) => {
                ring::edges(&corners).all(|it| it.side_of(point).is_ge()) && orient(a, b, c).is_gt()
            }
            Shape::Outer(edge) => {
                edge.side_of(point).is_gt()
                    && self.turn_round_middle(edge.to, point) >= 0
                    && self.turn_round_middle(point, edge.from) >= 0
            }
        }
    }

    /// An outer triangle's circle has grown into a half-plane, which holds the inside of its edge too.
    fn circle_holds(&self, triangle: usize, point: Point) -> bool {
        match self.shape(triangle) {
            Shape::Inner([a, b, c]) => in_circle(a, b, c, point).is_gt(),
            Shape::Outer(edge) => edge.side_of(point).is_gt() || edge.contains(point),
        }
    }

    /// Positive if the way from one point to the other has the first triangle's centroid to its left.
    fn turn_round_middle(&self, from: Point, to: Point) -> i128 {
        self.points[..3].iter().map(|&corner| i128::from((to - from).cross(corner - from))).sum()
    }

    fn shape(&self, triangle: usize) -> Shape {
        match self.surface.corners(triangle).map(|it| self.point(it)) {
            [Some(a), Some(b), Some(c)] => Shape::Inner([a, b, c]),
            [Some(a), Some(b), None] | [None, Some(a), Some(b)] | [Some(b), None, Some(a)] => {
                Shape::Outer(Segment::new(a, b))
            }
            _ => unreachable!("there is one far corner"),
        }
    }

    fn point(&self, corner: u32) -> Option<Point> {
        self.points.get(corner as usize).copied()
    }
}
