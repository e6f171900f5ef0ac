//! The exact tests on endless lines. A line is given by two of its points, as a segment.
//!
//! As in a sweep, the plane leans a little: "left" means earlier in the order of points, and a vertical
//! line is only the steepest.

use std::cmp::Ordering;

use crate::geometry::{Segment, TICKS_PER_UNIT};

/// Whether what lies to its left lies above it.
pub(crate) fn is_floor(line: Segment) -> bool {
    line.from < line.to
}

/// Of two lines that point the same way along x, `Less` if the second turns to the left of the first.
/// A convex region's floors and its ceilings are both met in this order, counter-clockwise.
pub(super) fn cmp_heading(a: Segment, b: Segment) -> Ordering {
    0.cmp(&a.direction().cross(b.direction()))
}

/// `Greater` if the place where `a` gives way to `b`, which turns left of it, lies to the left of `c`.
/// This is the orientation test for the three lines' dual points.
pub(super) fn side_of_corner(a: Segment, b: Segment, c: Segment) -> Ordering {
    let term = |line: Segment, u: Segment, v: Segment| {
        offset(line) * i128::from(u.direction().cross(v.direction()))
    };
    (term(a, b, c) + term(b, c, a) + term(c, a, b)).cmp(&0)
}

/// A point p lies on the line if `direction × p + offset` is 0.
fn offset(line: Segment) -> i128 {
    line.from.to_vector().cross(line.to.to_vector()).into()
}

/// A place in the order of points. Nearly parallel lines cross far beyond the range of the grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Place {
    FarLeft,
    At([Fraction; 2]),
    FarRight,
}

impl Place {
    /// Unless the lines are parallel.
    pub(super) fn of_crossing(a: Segment, b: Segment) -> Option<Self> {
        let (u, v) = (a.direction(), b.direction());
        let divisor = i128::from(u.cross(v));
        let along = |u: i64, v: i64| {
            Fraction::new(offset(a) * i128::from(v) - offset(b) * i128::from(u), -divisor)
        };
        (divisor != 0).then(|| Self::At([along(u.x, v.x), along(u.y, v.y)]))
    }

    pub(super) fn to_units(self) -> [f64; 2] {
        match self {
            Self::FarLeft => [f64::NEG_INFINITY; 2],
            Self::At(coordinates) => coordinates.map(Fraction::to_units),
            Self::FarRight => [f64::INFINITY; 2],
        }
    }
}

/// Ticks as `whole + part / divisor`. With the whole split off, a comparison fits `i128`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fraction {
    whole: i128,
    part: i64,
    divisor: i64,
}

impl Fraction {
    fn new(numerator: i128, divisor: i128) -> Self {
        let (numerator, divisor) = (numerator * divisor.signum(), divisor.abs());
        let whole = numerator.div_euclid(divisor);
        Self { whole, part: (numerator - whole * divisor) as i64, divisor: divisor as i64 }
    }

    fn to_units(self) -> f64 {
        (self.whole as f64 + self.part as f64 / self.divisor as f64) / TICKS_PER_UNIT
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        let scaled = |a: &Self, b: &Self| i128::from(a.part) * i128::from(b.divisor);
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
