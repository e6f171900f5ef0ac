//! Points and vectors on the integer grid of ticks.

use std::fmt;
use std::ops::{Add, Neg, Sub};

use glam::DVec2;

/// Ticks in one world unit. Decimal, so that what a designer types as collinear is collinear.
pub const TICKS_PER_UNIT: f64 = 100_000.0;

/// A point whose coordinates are whole ticks, at most [`Point::LIMIT`] from zero.
///
/// Points are ordered by x, then y: the order in which every sweep meets them.
///
/// ```
/// use wiggle_room::geometry::Point;
///
/// assert_eq!(Point::from_units(0.5, -2.0), Ok(Point::new(50_000, -200_000)));
/// assert!(Point::from_units(f64::NAN, 0.0).is_err());
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point {
    pub(crate) x: i32,
    pub(crate) y: i32,
}

/// A coordinate is not finite, or lies beyond [`Point::LIMIT`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a coordinate is not finite or lies beyond ±10,737")]
#[non_exhaustive]
pub struct OutOfRange;

impl Point {
    /// The largest coordinate in ticks, about 10,737 units. Up to here a cross product of two
    /// differences fits `i64` and the in-circle test fits `i128`.
    pub const LIMIT: i32 = (1 << 30) - 1;

    /// The point (0, 0).
    pub const ORIGIN: Self = Self { x: 0, y: 0 };

    /// A point from ticks.
    ///
    /// # Panics
    /// If a coordinate lies beyond [`Point::LIMIT`]. [`Point::from_units`] returns an error instead.
    pub const fn new(x: i32, y: i32) -> Self {
        let limit = Self::LIMIT as u32;
        assert!(x.unsigned_abs() <= limit && y.unsigned_abs() <= limit, "point out of range");
        Self { x, y }
    }

    /// The grid point nearest to a position in world units.
    pub fn from_units(x: f64, y: f64) -> Result<Self, OutOfRange> {
        Self::nearest(DVec2::new(x, y) * TICKS_PER_UNIT)
    }

    /// The x coordinate in ticks.
    pub const fn x(self) -> i32 {
        self.x
    }

    /// The y coordinate in ticks.
    pub const fn y(self) -> i32 {
        self.y
    }

    /// The coordinates in world units.
    pub fn to_units(self) -> [f64; 2] {
        (self.to_ticks() / TICKS_PER_UNIT).into()
    }

    /// The point moved by an offset, unless that takes it beyond [`Point::LIMIT`].
    pub fn checked_add(self, offset: Vector) -> Result<Self, OutOfRange> {
        Self::nearest(self.to_ticks() + DVec2::new(offset.x as f64, offset.y as f64))
    }

    /// The grid point nearest to a position in ticks.
    pub(crate) fn nearest(ticks: DVec2) -> Result<Self, OutOfRange> {
        let rounded = ticks.round();
        let in_range = rounded.abs().cmple(DVec2::splat(Self::LIMIT.into())).all();
        in_range.then_some(Self { x: rounded.x as i32, y: rounded.y as i32 }).ok_or(OutOfRange)
    }

    pub(crate) fn to_ticks(self) -> DVec2 {
        DVec2::new(self.x.into(), self.y.into())
    }

    /// The vector from the origin to this point.
    pub(crate) fn to_vector(self) -> Vector {
        self - Self::ORIGIN
    }

    /// The distance in ticks.
    #[inline]
    pub(crate) fn distance(self, other: Self) -> f64 {
        (other - self).length()
    }

    /// The square of the distance in ticks. Exact.
    #[inline]
    pub(crate) fn squared_distance(self, other: Self) -> i64 {
        (other - self).dot(other - self)
    }

    /// One integer that sorts as the point does, in a single comparison.
    pub(crate) fn sort_key(self) -> i64 {
        (i64::from(self.x) << 32) + i64::from(self.y)
    }

    pub(crate) fn from_sort_key(key: i64) -> Self {
        Self { x: ((key + (1 << 31)) >> 32) as i32, y: key as i32 }
    }
}

/// In world units, as a level file has it.
impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x, y] = self.to_units();
        write!(f, "({x}, {y})")
    }
}

/// In ticks.
impl fmt::Debug for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.x, self.y)
    }
}

/// The difference of two points, in ticks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Vector {
    pub(crate) x: i64,
    pub(crate) y: i64,
}

#[cfg(test)]
thread_local! {
    /// Every test of a side or a slope is one, so a test can count an algorithm's predicates.
    pub(super) static CROSS_PRODUCTS: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
}

impl Vector {
    /// Positive if `other` points to the left of `self`. Exact.
    pub(crate) fn cross(self, other: Self) -> i64 {
        #[cfg(test)]
        CROSS_PRODUCTS.set(CROSS_PRODUCTS.get() + 1);
        self.x * other.y - self.y * other.x
    }

    /// Positive if the two point the same way. Exact.
    pub(crate) fn dot(self, other: Self) -> i64 {
        self.x * other.x + self.y * other.y
    }

    /// A quarter turn counter-clockwise.
    pub(crate) fn turned_left(self) -> Self {
        Self { x: -self.y, y: self.x }
    }

    /// The length in ticks.
    pub(crate) fn length(self) -> f64 {
        (self.dot(self) as f64).sqrt()
    }
}

impl Sub for Point {
    type Output = Vector;

    fn sub(self, other: Self) -> Vector {
        Vector {
            x: i64::from(self.x) - i64::from(other.x),
            y: i64::from(self.y) - i64::from(other.y),
        }
    }
}

/// Panics if the sum lies beyond [`Point::LIMIT`].
impl Add<Vector> for Point {
    type Output = Self;

    fn add(self, offset: Vector) -> Self {
        Self::new(self.x.saturating_add(offset.x as i32), self.y.saturating_add(offset.y as i32))
    }
}

/// Mirrors through the origin.
impl Neg for Point {
    type Output = Self;

    fn neg(self) -> Self {
        Self { x: -self.x, y: -self.y }
    }
}

impl Neg for Vector {
    type Output = Self;

    fn neg(self) -> Self {
        Self { x: -self.x, y: -self.y }
    }
}
