//! The Delaunay triangulation by divide and conquer (Guibas and Stolfi 1985). O(n log n).
//!
//! Two halves are merged from their lower tangent up. Each base edge goes to the point that a circle
//! on the last base edge meets first as it rises, and edges that this circle shows to be wrong are removed.
//! The cuts run across each other in turn (Dwyer 1987), which keeps the seams short.

use super::quad_edge::{Dart, QuadEdges, Record};
use crate::geometry::parallel;
use crate::geometry::{Point, in_circle, orient, sorted_distinct};

/// Fewer points are not worth a second thread.
const PARALLEL_FROM: usize = 8192;

/// The Delaunay triangulation by Guibas–Stolfi divide and conquer.
///
/// Triangles whose circles have no point inside, counter-clockwise. Points on one line have none.
/// It is the quickest of the three ways to them, and reports no steps.
///
/// ```
/// use wiggle_room::geometry::{Point, delaunay};
///
/// let points = [(0, 0), (6, 0), (3, 6), (3, 2)].map(|(x, y)| Point::new(x, y));
/// assert_eq!(delaunay(&points).len(), 3);
/// ```
#[doc(alias("Guibas-Stolfi", "divide and conquer"))]
pub fn delaunay(points: &[Point]) -> Vec<[Point; 3]> {
    let mut points = sorted_distinct(points);
    if points.len() < 3 {
        return Vec::new();
    }
    let mut records = vec![Record::default(); QuadEdges::RECORDS_PER_POINT * points.len()];
    let (_, mesh) = share_out(&mut points, Axis::X, &mut records, 0);
    let mut triangles = Vec::with_capacity(2 * points.len());
    for first in mesh.darts() {
        let second = mesh.next_on_left(first);
        let third = mesh.next_on_left(second);
        if first < second && first < third && mesh.next_on_left(third) == first {
            let [a, b, c] = [first, second, third].map(|dart| mesh.from(dart));
            triangles.extend(orient(a, b, c).is_gt().then_some([a, b, c]));
        }
    }
    triangles
}

/// The way that counts as "to the right".
#[derive(Clone, Copy)]
enum Axis {
    X,
    Y,
}

impl Axis {
    /// Each order is the other after a quarter turn, so that the merge is the same for both.
    fn key(self, point: Point) -> i64 {
        match self {
            Self::X => point.sort_key(),
            Self::Y => Point { x: point.y, y: -point.x }.sort_key(),
        }
    }

    fn across(self) -> Self {
        match self {
            Self::X => Self::Y,
            Self::Y => Self::X,
        }
    }

    fn halve(self, points: &mut [Point]) -> (&mut [Point], &mut [Point]) {
        let half = points.len() / 2;
        points.select_nth_unstable_by_key(half, |&point| self.key(point));
        points.split_at_mut(half)
    }
}

/// As [`triangulate`], but large halves have a thread and records of their own.
fn share_out<'a>(
    points: &mut [Point],
    axis: Axis,
    records: &'a mut [Record],
    first: u32,
) -> (Dart, QuadEdges<'a>) {
    if points.len() < PARALLEL_FROM {
        let mut mesh = QuadEdges::new(records, first);
        return (triangulate(points, axis, &mut mesh), mesh);
    }
    let (left, right) = axis.halve(points);
    let (for_left, for_right) = records.split_at_mut(QuadEdges::RECORDS_PER_POINT * left.len());
    let middle = first + for_left.len() as u32;
    let ((left, left_mesh), (right, right_mesh)) = parallel::join(
        || share_out(left, axis.across(), for_left, first),
        || share_out(right, axis.across(), for_right, middle),
    );
    let vacant = [left_mesh.into_vacant(), right_mesh.into_vacant()].concat();
    let mut mesh = QuadEdges::resume(records, first, vacant);
    (merge(left, right, axis, &mut mesh), mesh)
}

/// Takes two points or more. Returns a dart that runs counter-clockwise round their hull.
fn triangulate(points: &mut [Point], axis: Axis, mesh: &mut QuadEdges) -> Dart {
    match points {
        [a, b] => mesh.add(*a, *b),
        [_, _, _] => {
            points.sort_unstable();
            let (first, second) = (mesh.add(points[0], points[1]), mesh.add(points[1], points[2]));
            mesh.attach(second, first.reversed());
            let turn = orient(points[0], points[1], points[2]);
            if turn.is_ne() {
                mesh.connect(second, first);
            }
            if turn.is_lt() { first.reversed() } else { first }
        }
        _ => {
            let (left, right) = axis.halve(points);
            let left = triangulate(left, axis.across(), mesh);
            let right = triangulate(right, axis.across(), mesh);
            merge(left, right, axis, mesh)
        }
    }
}

/// Takes a dart of each half's hull, and returns one of their joint hull.
fn merge(left: Dart, right: Dart, axis: Axis, mesh: &mut QuadEdges) -> Dart {
    let lowest = lower_tangent(left, right, axis, mesh);
    let mut base_edge = lowest;
    loop {
        let ends = [mesh.to(base_edge), mesh.from(base_edge)];
        let left = candidate(base_edge.reversed(), ends, QuadEdges::counter_clockwise, mesh);
        let right = candidate(base_edge, ends, QuadEdges::clockwise, mesh);
        let is_first = |right: &Dart| {
            left.is_none_or(|it| in_circle(ends[0], ends[1], mesh.to(it), mesh.to(*right)).is_gt())
        };
        base_edge = match (left, right.filter(is_first)) {
            (_, Some(right)) => mesh.connect(right, base_edge.reversed()),
            (Some(left), None) => mesh.connect(base_edge.reversed(), left.reversed()),
            (None, None) => return lowest.reversed(),
        };
    }
}

/// Adds it, from right to left.
fn lower_tangent(left: Dart, right: Dart, axis: Axis, mesh: &mut QuadEdges) -> Dart {
    let mut left = mesh.clockwise(least_on_hull(left, mesh, |point| -axis.key(point)));
    let mut right = least_on_hull(right, mesh, |point| axis.key(point));
    loop {
        if orient(mesh.from(left), mesh.to(left), mesh.from(right)).is_gt() {
            left = mesh.next_on_left(left);
        } else if orient(mesh.from(right), mesh.to(right), mesh.from(left)).is_lt() {
            right = mesh.next_on_right(right);
        } else {
            return mesh.connect(right.reversed(), left);
        }
    }
}

/// The dart of a hull that leaves the corner with the least key. Round a hull, the key has one dip.
fn least_on_hull(mut dart: Dart, mesh: &QuadEdges, key: impl Fn(Point) -> i64) -> Dart {
    while key(mesh.to(dart)) < key(mesh.from(dart)) {
        dart = mesh.next_on_right(dart);
    }
    while key(mesh.to(mesh.clockwise(dart))) < key(mesh.from(dart)) {
        dart = mesh.clockwise(dart).reversed();
    }
    dart
}

/// The edge above one end of a base edge that the next base edge may lead to. Those before it are removed.
fn candidate<'a>(
    base_edge: Dart,
    [left, right]: [Point; 2],
    next: impl Fn(&QuadEdges<'a>, Dart) -> Dart,
    mesh: &mut QuadEdges<'a>,
) -> Option<Dart> {
    let mut dart = next(mesh, base_edge);
    if orient(left, right, mesh.to(dart)).is_le() {
        return None;
    }
    loop {
        let beyond = next(mesh, dart);
        if beyond == base_edge || in_circle(left, right, mesh.to(dart), mesh.to(beyond)).is_le() {
            return orient(left, right, mesh.to(dart)).is_gt().then_some(dart);
        }
        mesh.remove(dart);
        dart = beyond;
    }
}
