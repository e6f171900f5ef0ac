//! The operations that a formula may use, on numbers and on vectors.

use glam::I64Vec2;

/// What can be made from integers by sums, products and square roots.
pub(crate) trait Number: Clone {
    /// An integer of at most 53 bits.
    fn whole(value: i64) -> Self;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    /// The root of a number that is not negative.
    fn sqrt(&self) -> Self;

    fn doubled(&self) -> Self {
        self.plus(self)
    }

    fn squared(&self) -> Self {
        self.times(self)
    }
}

/// A vector of such numbers.
#[derive(Clone)]
pub(crate) struct Pair<N> {
    pub(crate) x: N,
    pub(crate) y: N,
}

impl<N: Number> Pair<N> {
    pub(crate) fn whole(vector: I64Vec2) -> Self {
        Self { x: N::whole(vector.x), y: N::whole(vector.y) }
    }

    pub(crate) fn plus(&self, other: &Self) -> Self {
        Self { x: self.x.plus(&other.x), y: self.y.plus(&other.y) }
    }

    pub(crate) fn minus(&self, other: &Self) -> Self {
        Self { x: self.x.minus(&other.x), y: self.y.minus(&other.y) }
    }

    pub(crate) fn scaled(&self, factor: &N) -> Self {
        Self { x: self.x.times(factor), y: self.y.times(factor) }
    }

    /// `ahead` times this vector, plus `left` times the same turned a quarter to the left.
    pub(crate) fn ahead_and_left(&self, ahead: &N, left: &N) -> Self {
        Self {
            x: self.x.times(ahead).minus(&self.y.times(left)),
            y: self.y.times(ahead).plus(&self.x.times(left)),
        }
    }

    pub(crate) fn dot(&self, other: &Self) -> N {
        self.x.times(&other.x).plus(&self.y.times(&other.y))
    }

    pub(crate) fn cross(&self, other: &Self) -> N {
        self.x.times(&other.y).minus(&self.y.times(&other.x))
    }

    pub(crate) fn length_squared(&self) -> N {
        self.dot(self)
    }
}
