//! Exact arithmetic on integers and their nested square roots.
//!
//! A number is an integer, or a + b√r for simpler numbers a, b and r. Its sign follows from the
//! signs of a, b and a² − b²r, each of which has one root fewer. On a grid most roots are whole
//! and most integers fit `i128`, so the ties that are common there need no big integer.

use std::cmp::Ordering;
use std::rc::Rc;

use num_bigint::{BigInt, Sign};

use super::Number;

/// The derived order compares how numbers are written, not their values. It ranks the roots, and
/// puts each above all those under its own root sign.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Exact {
    Small(i128),
    Big(Rc<BigInt>),
    Surd(Rc<Surd>),
}

/// `base + factor * √radicand`. The radicand is positive, and outranks every root in the others.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Surd {
    radicand: Exact,
    base: Exact,
    factor: Exact,
}

const ZERO: Exact = Exact::Small(0);

impl Exact {
    /// How the number compares with zero.
    pub(crate) fn sign(&self) -> Ordering {
        match self {
            Self::Small(value) => value.cmp(&0),
            Self::Big(value) => value.sign().cmp(&Sign::NoSign),
            Self::Surd(surd) => {
                let Surd { radicand, base, factor } = &**surd;
                match (base.sign(), factor.sign()) {
                    (ours, theirs) if ours.is_eq() || ours != theirs.reverse() => ours.then(theirs),
                    (ours, _) => {
                        let lead = base.squared().minus(&factor.squared().times(radicand)).sign();
                        if ours.is_gt() { lead } else { lead.reverse() }
                    }
                }
            }
        }
    }

    fn surd(base: Self, factor: Self, radicand: &Self) -> Self {
        if factor == ZERO {
            return base;
        }
        Self::Surd(Rc::new(Surd { radicand: radicand.clone(), base, factor }))
    }

    fn from_big(value: BigInt) -> Self {
        i128::try_from(&value).map_or_else(|_| Self::Big(Rc::new(value)), Self::Small)
    }

    /// The part that stands under no root and beside none: all of an integer.
    fn to_big(&self) -> BigInt {
        match self {
            Self::Small(value) => (*value).into(),
            Self::Big(value) => (**value).clone(),
            Self::Surd(surd) => surd.base.to_big(),
        }
    }

    /// What stands under the highest root of either number.
    fn top_radicand<'a>(&'a self, other: &'a Self) -> Option<&'a Self> {
        let radicand = |number: &'a Self| match number {
            Self::Surd(surd) => Some(&surd.radicand),
            _ => None,
        };
        radicand(self).max(radicand(other))
    }

    /// The a and b of a + b√radicand, for a root that none in this number outranks.
    fn split(&self, radicand: &Self) -> (&Self, &Self) {
        match self {
            Self::Surd(surd) if surd.radicand == *radicand => (&surd.base, &surd.factor),
            _ => (self, &ZERO),
        }
    }

    /// A sum or a difference, which goes part by part.
    fn by_parts(
        &self,
        other: &Self,
        of_parts: fn(&Self, &Self) -> Self,
        of_integers: fn(BigInt, BigInt) -> BigInt,
    ) -> Self {
        if *other == ZERO {
            return self.clone();
        }
        let Some(radicand) = self.top_radicand(other) else {
            return Self::from_big(of_integers(self.to_big(), other.to_big()));
        };
        let ((a, b), (c, d)) = (self.split(radicand), other.split(radicand));
        Self::surd(of_parts(a, c), of_parts(b, d), radicand)
    }

    fn long_product(&self, other: &Self) -> Self {
        if *self == ZERO || *other == ZERO {
            return ZERO;
        }
        let Some(radicand) = self.top_radicand(other) else {
            return Self::from_big(self.to_big() * other.to_big());
        };
        let ((a, b), (c, d)) = (self.split(radicand), other.split(radicand));
        let base = a.times(c).plus(&b.times(d).times(radicand));
        Self::surd(base, a.times(d).plus(&b.times(c)), radicand)
    }

    /// The result of an operation on two small integers, if it is small too.
    #[inline]
    fn small(&self, other: &Self, operation: impl Fn(i128, i128) -> Option<i128>) -> Option<Self> {
        let (&Self::Small(a), &Self::Small(b)) = (self, other) else { return None };
        operation(a, b).map(Self::Small)
    }
}

impl Number for Exact {
    fn whole(value: i64) -> Self {
        Self::Small(value.into())
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        self.small(other, i128::checked_add)
            .unwrap_or_else(|| self.by_parts(other, Self::plus, |a, b| a + b))
    }

    #[inline]
    fn minus(&self, other: &Self) -> Self {
        self.small(other, i128::checked_sub)
            .unwrap_or_else(|| self.by_parts(other, Self::minus, |a, b| a - b))
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        self.small(other, i128::checked_mul).unwrap_or_else(|| self.long_product(other))
    }

    fn sqrt(&self) -> Self {
        match *self {
            Self::Small(square @ 0..) if square.isqrt().pow(2) == square => {
                Self::Small(square.isqrt())
            }
            _ if self.sign().is_le() => ZERO,
            _ => Self::surd(ZERO, Self::Small(1), self),
        }
    }
}

/// Turns numbers into floats by way of fixed point, with far more bits than the terms of a circle
/// can cancel. It keeps the roots that it has taken, as a circle's numbers all have the same few.
#[derive(Default)]
pub(crate) struct Evaluator {
    roots: Vec<(Exact, BigInt)>,
}

impl Evaluator {
    const BITS: u32 = 640;

    /// Good to 2⁻⁶⁴, or to the float's last digits if those are coarser.
    pub(crate) fn quotient(&mut self, dividend: &Exact, divisor: &Exact) -> f64 {
        const DIGIT: f64 = (1_u128 << 64) as f64;
        let Some(quotient) = (self.fixed(dividend) << 64_u32).checked_div(&self.fixed(divisor))
        else {
            return f64::NAN;
        };
        let append = |high: f64, digit: u64| high * DIGIT + digit as f64;
        let size = quotient.iter_u64_digits().rev().fold(0.0, append) / DIGIT;
        if quotient.sign() == Sign::Minus { -size } else { size }
    }

    fn fixed(&mut self, number: &Exact) -> BigInt {
        let Exact::Surd(surd) = number else { return number.to_big() << Self::BITS };
        self.fixed(&surd.base)
            + ((self.fixed(&surd.factor) * self.root(&surd.radicand)) >> Self::BITS)
    }

    fn root(&mut self, radicand: &Exact) -> &BigInt {
        let index =
            self.roots.iter().position(|(known, _)| known == radicand).unwrap_or_else(|| {
                let root = (self.fixed(radicand).max(BigInt::ZERO) << Self::BITS).sqrt();
                self.roots.push((radicand.clone(), root));
                self.roots.len() - 1
            });
        &self.roots[index].1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn root(value: i64) -> Exact {
        Exact::whole(value).sqrt()
    }

    #[test]
    fn equal_numbers_tie_however_they_are_written() {
        assert!(root(2).plus(&root(8)).minus(&root(18)).sign().is_eq());
        let nested = Exact::whole(5).plus(&root(6).doubled()).sqrt();
        assert!(nested.minus(&root(2)).minus(&root(3)).sign().is_eq());
    }

    #[test]
    fn a_difference_that_floats_lose_keeps_its_sign_and_size() {
        let n = 1 << 50;
        // The second difference of √n is −n^(−3/2) / 4, to a part in n².
        let bend = root(n + 1).plus(&root(n - 1)).minus(&root(n).doubled());
        assert!(bend.sign().is_lt());
        let expected = -(2f64.powi(77));
        assert!(
            (Evaluator::default().quotient(&Exact::whole(1), &bend) / expected - 1.0).abs() < 1e-14
        );
    }

    #[test]
    fn integers_grow_past_128_bits_and_come_back() {
        let big = Exact::whole(1 << 50).squared().squared();
        assert!(matches!(big, Exact::Big(_)));
        assert_eq!(big.plus(&Exact::whole(7)).minus(&big), Exact::Small(7));
        assert!(ZERO.minus(&big).sign().is_lt());
    }
}
