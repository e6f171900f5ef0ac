//! Where lines cross, kept exactly.

use std::cmp::Ordering;

use crate::geometry::{Point, TICKS_PER_UNIT};

/// A position in the order of points. Nearly parallel lines cross far beyond the range of the grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum ExtendedPoint {
    FarLeft,
    At([Fraction; 2]),
    FarRight,
}

impl ExtendedPoint {
    /// The nearest grid point, if the grid reaches so far.
    pub(crate) fn rounded(self) -> Option<Point> {
        let [x, y] = self.to_units();
        Point::from_units(x, y).ok()
    }

    pub(crate) fn to_units(self) -> [f64; 2] {
        match self {
            Self::FarLeft => [f64::NEG_INFINITY; 2],
            Self::At(coordinates) => coordinates.map(Fraction::to_units),
            Self::FarRight => [f64::INFINITY; 2],
        }
    }
}

impl From<Point> for ExtendedPoint {
    fn from(Point { x, y }: Point) -> Self {
        Self::At([x, y].map(|whole| Fraction { whole: whole.into(), part: 0, divisor: 1 }))
    }
}

/// Ticks as `whole + part / divisor`. With the whole split off, a comparison fits 128 bits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fraction {
    whole: i128,
    part: u64,
    divisor: u64,
}

impl Fraction {
    pub(super) fn new(numerator: i128, divisor: i128) -> Self {
        let (numerator, divisor) = (numerator * divisor.signum(), divisor.abs());
        let whole = numerator.div_euclid(divisor);
        Self { whole, part: (numerator - whole * divisor) as u64, divisor: divisor as u64 }
    }

    fn to_units(self) -> f64 {
        (self.whole as f64 + self.part as f64 / self.divisor as f64) / TICKS_PER_UNIT
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        let scaled = |a: &Self, b: &Self| u128::from(a.part) * u128::from(b.divisor);
        self.whole.cmp(&other.whole).then_with(|| scaled(self, other).cmp(&scaled(other, self)))
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Fraction {}
