//! Points that are as degenerate as they can be, and plain arithmetic to judge answers about them.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use wiggle_room::geometry::Point;

/// A small grid round the origin, with steps of a few ticks or stretched over the whole range.
#[derive(Clone, Copy, Debug)]
pub struct Lattice {
    pub reach: i32,
    /// A multiple of four, so that places between the knots lie on the grid too.
    pub step: i32,
}

/// What a strategy gives on any lattice.
pub fn on_any<S: Strategy>(strategy: impl Fn(Lattice) -> S) -> impl Strategy<Value = S::Value> {
    (select(vec![1, 2, 3, 5, 5, 40]), 0..3_usize).prop_flat_map(move |(reach, scale)| {
        strategy(Lattice { reach, step: [4, 100_000, (Point::LIMIT - 1) / reach / 4 * 4][scale] })
    })
}

impl Lattice {
    pub fn coordinate(self) -> impl Strategy<Value = i32> + Clone {
        (-self.reach..=self.reach).prop_map(move |it| it * self.step)
    }

    pub fn knot(self) -> impl Strategy<Value = Point> + Clone {
        [self.coordinate(), self.coordinate()].prop_map(|[x, y]| Point::new(x, y))
    }

    /// A knot, or a point at a quarter or a half between knots.
    pub fn probe(self) -> impl Strategy<Value = Point> + Clone {
        let finer = |parts: i32| Self { reach: self.reach * parts, step: self.step / parts }.knot();
        prop_oneof![finer(1), finer(2), finer(4)]
    }

    /// With repeats. Now and then nearly all lie on a line or on a circle, or a tick beside their knots.
    pub fn points(self, most: usize) -> impl Strategy<Value = Vec<Point>> {
        let draws = vec((self.knot(), 0..16_usize, [-1..=1, -1..=1]), 0..=most);
        (0..8_u8, -1..=1, 0..2_usize, draws).prop_map(move |(kind, slope, strays, draws)| {
            let point = |(nth, (knot, on_circle, [dx, dy])): (usize, (Point, usize, [i32; 2]))| {
                match kind {
                    _ if nth < strays => knot,
                    4 => Point::new(knot.x(), slope * knot.x()),
                    5 => Point::new(slope * self.step, knot.y()),
                    6 | 7 if self.reach >= 5 => {
                        let [x, y] = [[0, 5], [3, 4], [4, 3], [5, 0]][on_circle / 4];
                        let [right, up] =
                            [on_circle % 2, on_circle / 2 % 2].map(|it| [1, -1][it] * self.step);
                        Point::new(x * right, y * up)
                    }
                    3 => Point::new(knot.x() + dx, knot.y() + dy),
                    _ => knot,
                }
            };
            draws.into_iter().enumerate().map(point).collect()
        })
    }
}

pub fn squared_distance(a: Point, b: Point) -> i64 {
    (i64::from(a.x()) - i64::from(b.x())).pow(2) + (i64::from(a.y()) - i64::from(b.y())).pow(2)
}

/// Twice the area of a triangle, positive if it is counter-clockwise.
pub fn double_area([a, b, c]: [Point; 3]) -> i128 {
    let [ax, ay, bx, by, cx, cy] = [a.x(), a.y(), b.x(), b.y(), c.x(), c.y()].map(i128::from);
    (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)
}
