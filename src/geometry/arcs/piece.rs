//! Arcs cut where they turn back in x, so that a sweep line crosses each piece once.

use std::cmp::Ordering;

use super::Arc;
use super::support::Support;
use super::surd::{SurdPoint, sign};
use crate::geometry::sweep::Curve;
use crate::geometry::{Point, orient};

/// A segment, or a part of the upper or the lower half of a circle.
pub(super) struct Piece {
    /// The index in the input of the arc that it is cut from.
    pub(super) source: usize,
    /// Positive just above the piece. So its `a` is positive on an upper half, negative on a lower one.
    support: Support,
    pub(super) ends: [SurdPoint; 2],
}

impl Piece {
    /// One, two or three pieces.
    pub(super) fn cut(source: usize, arc: Arc) -> Vec<Self> {
        let Arc { from, through, to } = arc;
        let (circle, [start, end]) = match orient(from, through, to) {
            Ordering::Greater => (Support::circle([from, through, to]), [from, to]),
            Ordering::Less => (Support::circle([to, through, from]), [to, from]),
            Ordering::Equal if arc.is_circle() => {
                (Support::circle_across(from, through), [from, to])
            }
            Ordering::Equal => {
                let ends = [from.min(to), from.max(to)];
                let support = Support::line(ends[0], ends[1]);
                return vec![Self { source, support, ends: ends.map(SurdPoint::from) }];
            }
        };
        let (equator, end) = (circle.equator(), SurdPoint::from(end));
        let mut sides = circle.meetings(&equator);
        sides.sort();

        // Counter-clockwise: leftward on the upper half, and rightward on the lower.
        let (mut here, mut pieces) = (SurdPoint::from(start), Vec::new());
        let mut half = equator.sign_at(&here).then_with(|| circle.meridian().sign_at(&here));
        loop {
            let is_last = equator.sign_at(&end) != half.reverse() && here.cmp(&end) == half;
            let next = if is_last { &end } else { &sides[usize::from(half.is_lt())] };
            let (support, ends) = match half {
                Ordering::Greater => (circle.clone(), [next.clone(), here]),
                _ => (circle.negated(), [here, next.clone()]),
            };
            pieces.push(Self { source, support, ends });
            if is_last {
                return pieces;
            }
            (here, half) = (next.clone(), half.reverse());
        }
    }

    /// `Greater` on the upper half of a circle, `Less` on the lower, and `Equal` on a line.
    pub(super) fn half(&self) -> Ordering {
        sign(&self.support.a)
    }

    /// Whether the two lie on one circle, given that they share a point.
    pub(super) fn shares_circle(&self, other: &Self) -> bool {
        let is_round = self.half().is_ne() && other.half().is_ne();
        is_round && self.support.meetings(&other.support).is_empty()
    }

    fn holds(&self, point: &SurdPoint) -> bool {
        self.ends[0] <= *point && *point <= self.ends[1] && self.side_of(point).is_eq()
    }
}

impl Curve for Piece {
    type Point = SurdPoint;

    fn ends(&self) -> [SurdPoint; 2] {
        self.ends.clone()
    }

    fn side_of(&self, point: &SurdPoint) -> Ordering {
        // Beyond the equator the sum tells of the other half.
        let is_beyond = self.half().is_ne() && self.support.equator().sign_at(point).is_lt();
        if is_beyond { self.half().reverse() } else { self.support.sign_at(point) }
    }

    /// By their directions at the point, and if those are the same, by how they bend.
    fn cmp_past(&self, other: &Self, point: &SurdPoint) -> Ordering {
        let (p, q) = (&self.support, &other.support);
        let cross_of_gradients = Support::linear(
            2 * (&p.a * &q.c - &q.a * &p.c),
            2 * (&q.a * &p.b - &p.a * &q.b),
            &p.b * &q.c - &q.b * &p.c,
        );
        let rise = |support: &Support| support.meridian().sign_at(point).reverse();
        let droop = |ours: &Support, theirs: &Support| {
            (sign(&ours.a) as i8) * &ours.a * &ours.a * theirs.steepness()
        };
        // Directions on one line are opposite only if one is straight up and the other straight down.
        let by_direction =
            cross_of_gradients.sign_at(point).reverse().then_with(|| rise(p).cmp(&rise(q)));
        by_direction.then_with(|| droop(q, p).cmp(&droop(p, q)))
    }

    fn meeting_past(&self, other: &Self, now: &SurdPoint) -> Option<SurdPoint> {
        let meetings = self.support.meetings(&other.support).into_iter();
        meetings.filter(|point| point > now && self.holds(point) && other.holds(point)).min()
    }

    fn rounded(point: &SurdPoint) -> Point {
        point.rounded()
    }
}
