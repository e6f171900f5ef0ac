//! Points that are as degenerate as they can be, and plain arithmetic to judge answers about them.

use fastrand::Rng;
use wiggle_room::geometry::Point;

/// A small grid round the origin, with steps of a few ticks or stretched over the whole range.
#[derive(Clone, Copy, Debug)]
pub struct Lattice {
    pub reach: i32,
    /// A multiple of four, so that places between the knots lie on the grid too.
    pub step: i32,
}

impl Lattice {
    pub fn new(random: &mut Rng) -> Self {
        let reach = random.choice([1, 2, 3, 5, 5, 40]).unwrap();
        Self {
            reach,
            step: random.choice([4, 100_000, (Point::LIMIT - 1) / reach / 4 * 4]).unwrap(),
        }
    }

    pub fn coordinate(self, random: &mut Rng) -> i32 {
        random.i32(-self.reach..=self.reach) * self.step
    }

    pub fn knot(self, random: &mut Rng) -> Point {
        Point::new(self.coordinate(random), self.coordinate(random))
    }

    /// A knot, or a place at a quarter or a half between knots.
    pub fn probe(self, random: &mut Rng) -> Point {
        let parts = random.choice([1, 2, 4]).unwrap();
        Self { reach: self.reach * parts, step: self.step / parts }.knot(random)
    }

    /// With repeats. Now and then nearly all lie on a line or on a circle, or a tick beside their knots.
    pub fn points(self, random: &mut Rng, most: usize) -> Vec<Point> {
        let (kind, slope) = (random.u8(0..8), random.i32(-1..=1));
        let (count, strays) = (random.usize(0..=most), random.usize(0..2));
        let point = |nth| {
            let knot = self.knot(random);
            let [x, y] = match kind {
                _ if nth < strays => [knot.x(), knot.y()],
                0 => [knot.x(), slope * knot.x()],
                1 => [slope * self.step, knot.y()],
                2 | 3 if self.reach >= 5 => {
                    let on_circle = random.choice([[0, 5], [3, 4], [4, 3], [5, 0]]).unwrap();
                    on_circle.map(|it| it * self.step * random.choice([-1, 1]).unwrap())
                }
                4 => [knot.x(), knot.y()].map(|it| it + random.i32(-1..=1)),
                _ => [knot.x(), knot.y()],
            };
            Point::new(x, y)
        };
        (0..count).map(point).collect()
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
