//! Floating point that carries a bound on its own error.

use super::Number;

/// One operation errs by at most half this fraction of its result.
pub(crate) const ROUNDING: f64 = f64::EPSILON;

/// A number within `error` of `value`.
///
/// The bound is itself rounded, by some parts in 10¹⁵. Whoever decides by it must allow for that.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Estimate {
    pub(crate) value: f64,
    pub(crate) error: f64,
}

impl Estimate {
    /// The result of an operation whose operands alone put it off by `inherited`.
    fn rounded(value: f64, inherited: f64) -> Self {
        Self { value, error: inherited + value.abs() * ROUNDING }
    }

    /// One over this number. The error is infinite if it may be near zero.
    pub(crate) fn reciprocal(self) -> Self {
        let value = self.value.recip();
        let fraction = self.error * value.abs();
        Self::rounded(
            value,
            if fraction < 0.5 { 2.0 * fraction * value.abs() } else { f64::INFINITY },
        )
    }
}

impl Number for Estimate {
    fn whole(value: i64) -> Self {
        Self { value: value as f64, error: 0.0 }
    }

    fn plus(&self, other: &Self) -> Self {
        Self::rounded(self.value + other.value, self.error + other.error)
    }

    fn minus(&self, other: &Self) -> Self {
        Self::rounded(self.value - other.value, self.error + other.error)
    }

    fn times(&self, other: &Self) -> Self {
        let inherited =
            self.value.abs() * other.error + self.error * (other.value.abs() + other.error);
        Self::rounded(self.value * other.value, inherited)
    }

    fn sqrt(&self) -> Self {
        let root = self.value.max(0.0).sqrt();
        let is_positive = self.value > self.error;
        Self::rounded(root, if is_positive { self.error / root } else { self.error.sqrt() })
    }

    fn doubled(&self) -> Self {
        Self { value: 2.0 * self.value, error: 2.0 * self.error }
    }
}
