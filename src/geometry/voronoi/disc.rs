//! A vertex's circle in floating point, with one bound for all its errors. It settles nearly every
//! question about the vertex in a few operations.

use glam::{DVec2, I64Vec2};

use super::circle::Circle;
use super::sites::{SiteId, Sites};
use crate::geometry::number::{Estimate, Evaluator, Exact, Number, ROUNDING};

/// In ticks.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Disc {
    pub(super) centre: DVec2,
    pub(super) radius: f64,
    /// Neither the centre nor the radius is further off. It may be infinite or not a number, and
    /// then every comparison that would trust the disc fails.
    pub(super) error: f64,
}

impl Disc {
    pub(super) fn estimate(sites: &Sites, touched: [SiteId; 3]) -> Self {
        let circle = Circle::<Estimate>::touching(sites, touched);
        let shrink = circle.scale.reciprocal();
        let offset = circle.offset.scaled(&shrink);
        let (offset, error) =
            (DVec2::new(offset.x.value, offset.y.value), offset.x.error + offset.y.error);
        match circle.radius.map(|radius| radius.times(&shrink)) {
            Some(radius) => Self::new(circle.origin, offset, radius.value, error + radius.error),
            None => Self::new(circle.origin, offset, offset.length(), error),
        }
    }

    /// As good as floats can be, by way of exact arithmetic.
    pub(super) fn precise(sites: &Sites, touched: [SiteId; 3]) -> Self {
        let Circle::<Exact> { origin, offset, scale, radius } = Circle::touching(sites, touched);
        let mut evaluator = Evaluator::default();
        let mut unscaled = |number: Exact| evaluator.quotient(&number, &scale);
        let offset = DVec2::new(unscaled(offset.x), unscaled(offset.y));
        let radius = radius.map_or(offset.length(), unscaled);
        Self::new(origin, offset, radius, 4.0 * ROUNDING * (offset.length() + radius + 1.0))
    }

    fn new(origin: I64Vec2, offset: DVec2, radius: f64, error: f64) -> Self {
        let centre = origin.as_dvec2() + offset;
        let rounding = ROUNDING * (centre.abs().element_sum() + 2.0 * radius.abs());
        Self { centre, radius, error: error + rounding }
    }

    /// The vector from a position to the centre, and a margin. Its product with a rounded unit vector
    /// errs by less, even with the radius or a segment's length taken off.
    pub(super) fn centre_from(&self, position: I64Vec2) -> (DVec2, f64) {
        let offset = self.centre - position.as_dvec2();
        (offset, 3.0 * self.error + 16.0 * ROUNDING * offset.abs().element_sum())
    }
}
