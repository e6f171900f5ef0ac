//! The whole circle or the endless line on which an arc lies.

use std::cmp::Ordering;

use num_bigint::BigInt;

use super::surd::{SurdPoint, sign, sign_with_root};
use crate::geometry::Point;

/// The positions where a(x² + y²) + bx + cy + d is 0. With a = 0 they are a line.
#[derive(Clone, Debug)]
pub(super) struct Support {
    pub(super) a: BigInt,
    pub(super) b: BigInt,
    pub(super) c: BigInt,
    d: BigInt,
}

impl Support {
    /// Positive to the left.
    pub(super) fn line(from: Point, to: Point) -> Self {
        let (along, d) = (to - from, from.to_vector().cross(to.to_vector()));
        Self::linear((-along.y).into(), along.x.into(), d.into())
    }

    /// Through three points that turn left. Positive outside.
    pub(super) fn circle(points: [Point; 3]) -> Self {
        let rows =
            points.map(Point::to_vector).map(|it| [it.dot(it), it.x, it.y, 1].map(BigInt::from));
        let minor = |[i, j, k]: [usize; 3]| -> BigInt {
            let term = |row: usize| {
                let [p, q, r] = [0, 1, 2].map(|nth| &rows[(row + nth) % 3]);
                &p[i] * (&q[j] * &r[k] - &q[k] * &r[j])
            };
            (0..3).map(term).sum()
        };
        Self {
            a: minor([1, 2, 3]),
            b: -minor([0, 2, 3]),
            c: minor([0, 1, 3]),
            d: -minor([0, 1, 2]),
        }
    }

    /// With two opposite points. Positive outside.
    pub(super) fn circle_across(one: Point, other: Point) -> Self {
        let [p, q] = [one, other].map(Point::to_vector);
        Self { a: 1.into(), b: (-p.x - q.x).into(), c: (-p.y - q.y).into(), d: p.dot(q).into() }
    }

    pub(super) fn linear(b: BigInt, c: BigInt, d: BigInt) -> Self {
        Self { a: BigInt::ZERO, b, c, d }
    }

    pub(super) fn negated(&self) -> Self {
        Self { a: -&self.a, b: -&self.b, c: -&self.c, d: -&self.d }
    }

    /// The line on which the sum stops changing with y: for a circle, the level of its centre.
    pub(super) fn equator(&self) -> Self {
        Self::linear(BigInt::ZERO, 2 * &self.a, self.c.clone())
    }

    /// The same for x.
    pub(super) fn meridian(&self) -> Self {
        Self::linear(2 * &self.a, BigInt::ZERO, self.b.clone())
    }

    /// The square of the sum's gradient, which is the same all along the support.
    pub(super) fn steepness(&self) -> BigInt {
        &self.b * &self.b + &self.c * &self.c - 4 * &self.a * &self.d
    }

    /// The sign of the sum at a point.
    pub(super) fn sign_at(&self, point: &SurdPoint) -> Ordering {
        let SurdPoint { whole: [x, y], factor: [u, v], radicand, divisor, .. } = point;
        let mut plain = &self.b * x + &self.c * y + &self.d * divisor;
        let mut rooted = &self.b * u + &self.c * v;
        if sign(&self.a).is_ne() {
            plain = plain * divisor + &self.a * (x * x + y * y + radicand * (u * u + v * v));
            rooted = rooted * divisor + 2 * &self.a * (x * u + y * v);
        }
        sign_with_root(&plain, &rooted, radicand)
    }

    /// Where the two meet. Two that are the same give no point, and two that touch give theirs twice.
    pub(super) fn meetings(&self, other: &Self) -> Vec<SurdPoint> {
        match (sign(&self.a).is_eq(), sign(&other.a).is_eq()) {
            (true, true) => self.crossing_of_lines(other).into_iter().collect(),
            (true, false) => other.cut_by(self),
            (false, true) => self.cut_by(other),
            (false, false) => {
                // Without their squares, the two equations give the line through both points.
                let mix = |ours: &BigInt, theirs: &BigInt| &other.a * ours - &self.a * theirs;
                let [b, c, d] =
                    [mix(&self.b, &other.b), mix(&self.c, &other.c), mix(&self.d, &other.d)];
                self.cut_by(&Self::linear(b, c, d))
            }
        }
    }

    fn crossing_of_lines(&self, other: &Self) -> Option<SurdPoint> {
        let divisor = &self.b * &other.c - &self.c * &other.b;
        let whole =
            [&self.c * &other.d - &self.d * &other.c, &self.d * &other.b - &self.b * &other.d];
        sign(&divisor)
            .is_ne()
            .then(|| SurdPoint::new(whole, [BigInt::ZERO; 2], BigInt::ZERO, divisor))
    }

    /// From the foot of the centre on the line, half a chord each way.
    fn cut_by(&self, Self { b, c, d, .. }: &Self) -> Vec<SurdPoint> {
        let norm = b * b + c * c;
        let height: BigInt = 2 * &self.a * d - b * &self.b - c * &self.c;
        let radicand = self.steepness() * &norm - &height * &height;
        if sign(&norm).is_eq() || sign(&radicand).is_lt() {
            return Vec::new();
        }
        let foot = [-(&self.b * &norm) - &height * b, -(&self.c * &norm) - &height * c];
        let end =
            |factor| SurdPoint::new(foot.clone(), factor, radicand.clone(), 2 * &self.a * &norm);
        vec![end([c.clone(), -b]), end([-c, b.clone()])]
    }
}
