//! When the sweep line leaves the circle through three sites. That x holds a square root, and is compared
//! in floating point where that is sure, and exactly where it is not.

use std::cmp::Ordering;

use crate::geometry::Point;
use crate::geometry::number::{Estimate, Exact, Number};

/// An x of the sweep line.
#[derive(Clone, Copy, Debug)]
pub(super) struct EventKey {
    /// Three that turn right, or one site three times for its own x.
    sites: [Point; 3],
    estimate: Estimate,
}

impl EventKey {
    pub fn of_site(site: Point) -> Self {
        Self { sites: [site; 3], estimate: Estimate::whole(site.x.into()) }
    }

    pub fn of_circle(sites: [Point; 3]) -> Self {
        let [numerator, divisor] = fraction::<Estimate>(sites);
        Self { sites, estimate: numerator.times(&divisor.reciprocal()) }
    }
}

/// The x at the right of the circle, over a positive divisor.
fn fraction<N: Number>([a, b, c]: [Point; 3]) -> [N; 2] {
    let first_x = N::whole(a.x.into());
    if a == b {
        return [first_x, N::whole(1)];
    }
    let [[ux, uy], [vx, vy]] = [c - a, b - a].map(|it| [N::whole(it.x), N::whole(it.y)]);
    let (u_squared, v_squared) =
        (ux.squared().plus(&uy.squared()), vx.squared().plus(&vy.squared()));
    let divisor = ux.times(&vy).minus(&uy.times(&vx)).doubled();
    // From the first site to the centre, times the divisor.
    let x = u_squared.times(&vy).minus(&v_squared.times(&uy));
    let y = v_squared.times(&ux).minus(&u_squared.times(&vx));
    let radius = x.squared().plus(&y.squared()).sqrt();
    [first_x.times(&divisor).plus(&x).plus(&radius), divisor]
}

impl Ord for EventKey {
    fn cmp(&self, other: &Self) -> Ordering {
        let difference = self.estimate.minus(&other.estimate);
        if difference.value.abs() > 2.0 * difference.error {
            return difference.value.total_cmp(&0.0);
        }
        let ([a, b], [c, d]) = (fraction::<Exact>(self.sites), fraction::<Exact>(other.sites));
        a.times(&d).minus(&c.times(&b)).sign()
    }
}

impl PartialOrd for EventKey {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for EventKey {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for EventKey {}
