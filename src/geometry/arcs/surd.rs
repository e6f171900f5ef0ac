//! Points with a square root in their coordinates, as where two circles meet. Exact.

use std::cmp::Ordering;

use num_bigint::{BigInt, Sign};

use crate::geometry::{Point, TICKS_PER_UNIT};

/// A floor is taken in parts of a tick: so many binary places.
const PLACES: u32 = 16;

pub(super) fn sign(number: &BigInt) -> Ordering {
    number.sign().cmp(&Sign::NoSign)
}

/// The sign of p + q√r.
pub(super) fn sign_with_root(p: &BigInt, q: &BigInt, r: &BigInt) -> Ordering {
    let second = if sign(r).is_eq() { Ordering::Equal } else { sign(q) };
    sign_of_sum(sign(p), second, || (p * p).cmp(&(q * q * r)))
}

/// From the signs of two terms and, only where these differ, the order of their squares.
fn sign_of_sum(
    first: Ordering,
    second: Ordering,
    cmp_squares: impl FnOnce() -> Ordering,
) -> Ordering {
    match (first, second) {
        (Ordering::Greater, Ordering::Less) => cmp_squares(),
        (Ordering::Less, Ordering::Greater) => cmp_squares().reverse(),
        _ => first.then(second),
    }
}

/// In ticks, each coordinate is (whole + factor √radicand) / divisor, with a positive divisor.
#[derive(Clone, Debug)]
pub(crate) struct SurdPoint {
    pub(super) whole: [BigInt; 2],
    pub(super) factor: [BigInt; 2],
    pub(super) radicand: BigInt,
    pub(super) divisor: BigInt,
    /// The coordinates, rounded down exactly. Nearly every comparison ends with these.
    floors: [i128; 2],
}

impl SurdPoint {
    /// The divisor may have either sign.
    pub(super) fn new(
        whole: [BigInt; 2],
        factor: [BigInt; 2],
        radicand: BigInt,
        divisor: BigInt,
    ) -> Self {
        let is_negative = sign(&divisor).is_lt();
        let upright = |number: BigInt| if is_negative { -number } else { number };
        let (whole, factor, divisor) = (whole.map(upright), factor.map(upright), upright(divisor));
        let floors = [0, 1].map(|axis| {
            let square = (&factor[axis] * &factor[axis] * &radicand) << (2 * PLACES);
            let root = square.sqrt();
            let root = match sign(&factor[axis]) {
                Ordering::Less => -&root - u8::from(&root * &root != square),
                _ => root,
            };
            floor_of((&whole[axis] << PLACES) + root, &divisor)
        });
        Self { whole, factor, radicand, divisor, floors }
    }

    pub(super) fn to_units(&self) -> [f64; 2] {
        self.floors.map(|floor| floor as f64 / f64::from(1 << PLACES) / TICKS_PER_UNIT)
    }

    /// The nearest point that the grid has.
    pub(super) fn rounded(&self) -> Point {
        let limit = i128::from(Point::LIMIT);
        let [x, y] = self
            .floors
            .map(|it| ((it + (1 << (PLACES - 1))) >> PLACES).clamp(-limit, limit) as i32);
        Point { x, y }
    }

    fn cmp_along(&self, other: &Self, axis: usize) -> Ordering {
        self.floors[axis].cmp(&other.floors[axis]).then_with(|| {
            // Over one divisor, the difference is p + q√r − s√t.
            let p = &self.whole[axis] * &other.divisor - &other.whole[axis] * &self.divisor;
            let (q, r) = (&self.factor[axis] * &other.divisor, &self.radicand);
            let (s, t) = (&other.factor[axis] * &self.divisor, &other.radicand);
            let cmp_squares =
                || sign_with_root(&(&p * &p + &q * &q * r - &s * &s * t), &(2 * &p * &q), r);
            sign_of_sum(sign_with_root(&p, &q, r), sign(&(&s * t)).reverse(), cmp_squares)
        })
    }
}

/// Circles through grid points keep within 2⁹⁴ ticks of them, so a floor fits.
fn floor_of(numerator: BigInt, divisor: &BigInt) -> i128 {
    let lowered = if sign(&numerator).is_lt() { numerator - divisor + 1 } else { numerator };
    i128::try_from(lowered / divisor).expect("a floor fits")
}

impl From<Point> for SurdPoint {
    fn from(Point { x, y }: Point) -> Self {
        Self::new([x.into(), y.into()], [BigInt::ZERO; 2], BigInt::ZERO, 1.into())
    }
}

impl Ord for SurdPoint {
    fn cmp(&self, other: &Self) -> Ordering {
        self.cmp_along(other, 0).then_with(|| self.cmp_along(other, 1))
    }
}

impl PartialOrd for SurdPoint {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for SurdPoint {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for SurdPoint {}
