//! The exact tests on grid points that every algorithm asks.

use std::cmp::Ordering;

use super::{Point, Vector};

/// The orientation predicate.
///
/// Which way `a`, `b`, `c` turn: `Greater` is left, `Less` is right, `Equal` is on one line.
///
/// ```
/// use wiggle_room::geometry::{Point, orient};
///
/// assert!(orient(Point::new(0, 0), Point::new(2, 0), Point::new(1, 1)).is_gt());
/// ```
#[doc(alias("orient2d", "ccw"))]
#[inline]
pub fn orient(a: Point, b: Point, c: Point) -> Ordering {
    (b - a).cross(c - a).cmp(&0)
}

/// Where `query` lies for the circle through the counter-clockwise `a`, `b`, `c`:
/// `Greater` is inside, `Equal` is on it.
#[inline]
pub fn in_circle(a: Point, b: Point, c: Point, query: Point) -> Ordering {
    let (a, b, c) = (a - query, b - query, c - query);
    let term = |lifted: Vector, u: Vector, v: Vector| {
        i128::from(lifted.dot(lifted)) * i128::from(u.cross(v))
    };
    (term(a, b, c) + term(b, c, a) + term(c, a, b)).cmp(&0)
}

/// Orders directions counter-clockwise, from just after straight down to straight down.
/// That is the order of a convex polygon's edges, starting from its least corner.
pub(crate) fn cmp_direction(a: Vector, b: Vector) -> Ordering {
    let points_back = |v: Vector| (v.x, v.y) < (0, 0);
    points_back(a).cmp(&points_back(b)).then_with(|| 0.cmp(&a.cross(b)))
}

#[cfg(test)]
mod tests {
    use super::*;

    const FAR: i32 = Point::LIMIT;

    #[test]
    fn orientation_sees_one_tick_across_the_whole_range() {
        let (a, b) = (Point::new(-FAR, -FAR), Point::new(FAR, FAR));
        assert!(orient(a, b, Point::new(FAR - 1, FAR - 1)).is_eq());
        assert!(orient(a, b, Point::new(FAR - 1, FAR)).is_gt());
        assert!(orient(a, b, Point::new(FAR, -FAR)).is_lt());
    }

    #[test]
    fn the_circle_test_sees_one_tick_across_the_whole_range() {
        let [a, b, c] = [(-FAR, -FAR), (FAR, -FAR), (FAR, FAR)].map(|(x, y)| Point::new(x, y));
        assert!(in_circle(a, b, c, Point::new(-FAR, FAR)).is_eq());
        assert!(in_circle(a, b, c, Point::new(-FAR, FAR - 1)).is_gt());
        assert!(in_circle(a, Point::new(FAR - 1, 1 - FAR), c, Point::new(FAR, -FAR)).is_lt());
    }

    #[test]
    fn directions_run_counter_clockwise_and_end_straight_down() {
        let compass = [(1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1)];
        let compass = compass.map(|(x, y)| Vector { x, y });
        for (i, &a) in compass.iter().enumerate() {
            for (j, &b) in compass.iter().enumerate() {
                assert_eq!(cmp_direction(a, b), i.cmp(&j));
            }
        }
    }
}
