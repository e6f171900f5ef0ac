//! The sweep of Bentley and Ottmann (1979), over segments or any curves that never turn back in x.
//! O((n + s) log n) time, where s counts each curve at each of its meetings, and O(n) space.
//!
//! Two curves are neighbours on the sweep line just before they cross. Only the crossings of present
//! neighbours wait in the queue, which is what keeps it small.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::convert::Infallible;
use std::ops::ControlFlow;

use super::line::{Slot, SweepLine};
use crate::geometry::{Point, Step, Trace};

/// What the sweep asks of a curve, all of it exactly.
pub(crate) trait Curve {
    type Point: Clone + Ord;

    /// The lesser first.
    fn ends(&self) -> [Self::Point; 2];

    /// `Greater` if the point, which the sweep line holds as it does the curve, lies above it.
    fn side_of(&self, point: &Self::Point) -> Ordering;

    /// `Less` if, just past a point that both leave, this one is the lower.
    fn cmp_past(&self, other: &Self, point: &Self::Point) -> Ordering;

    /// The first point past `now` at which they meet. It may leave out the ends of either.
    fn meeting_past(&self, other: &Self, now: &Self::Point) -> Option<Self::Point>;

    /// For the trace.
    fn rounded(point: &Self::Point) -> Point;
}

/// What the sweep line finds at an end or a meeting. Curves are named by their indices in the input.
pub(crate) struct Event<'a, P> {
    pub(crate) point: &'a P,
    /// The nearest curve that passes below the point.
    pub(crate) below: Option<usize>,
    /// All curves that hold the point.
    pub(crate) met: &'a [usize],
    /// Those that come from the left, from bottom to top.
    pub(crate) arriving: &'a [usize],
    /// Those that go on to the right, from bottom to top.
    pub(crate) leaving: &'a [usize],
}

/// Visits each event from left to right.
pub(crate) fn sweep_curves<C: Curve, T: Trace>(
    curves: &[C],
    trace: &mut T,
    mut visit: impl FnMut(Event<C::Point>, &mut T),
) {
    let ControlFlow::<Infallible>::Continue(()) =
        try_sweep_curves(curves, trace, |event, trace| {
            visit(event, trace);
            ControlFlow::Continue(())
        });
}

/// The same, until the visitor breaks off.
pub(crate) fn try_sweep_curves<C: Curve, T: Trace, B>(
    curves: &[C],
    trace: &mut T,
    mut visit: impl FnMut(Event<C::Point>, &mut T) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let mut sweep = Sweep::new(curves);
    let (mut met, mut leaving) = (Vec::new(), Vec::new());
    while let Some(point) = &sweep.next_event() {
        trace.record(Step::SweepTo(C::rounded(point)));
        met.clear();
        let slot_below = sweep.take_curves_at(point, &mut met, trace);
        let arrivals = met.len();
        sweep.take_ends_at(point, &mut met);
        leaving.clear();
        leaving.extend(met.iter().filter(|&&curve| !sweep.has_ended[curve]));
        leaving.sort_by(|&a: &usize, &b| curves[a].cmp_past(&curves[b], point));

        let below = slot_below.map(|slot| sweep.line[slot].curve);
        visit(
            Event { point, below, met: &met, arriving: &met[..arrivals], leaving: &leaving },
            trace,
        )?;
        sweep.put_back(point, slot_below, &leaving, trace);
    }
    ControlFlow::Continue(())
}

struct Sweep<'a, C: Curve> {
    curves: &'a [C],
    /// Each end, its curve, and whether it is the right one. The next is last.
    ends: Vec<(C::Point, usize, bool)>,
    has_ended: Vec<bool>,
    /// Each crossing of two neighbours, with the lower of them.
    crossings: BTreeSet<(C::Point, usize)>,
    line: SweepLine<Crossed<C::Point>>,
}

/// A curve on the sweep line.
struct Crossed<P> {
    curve: usize,
    crossing_above: Option<P>,
}

impl<'a, C: Curve> Sweep<'a, C> {
    fn new(curves: &'a [C]) -> Self {
        let both_ends = |(index, curve): (usize, &C)| {
            let [left, right] = curve.ends();
            [(left, index, false), (right, index, true)]
        };
        let mut ends: Vec<_> = curves.iter().enumerate().flat_map(both_ends).collect();
        ends.sort_unstable_by(|a, b| b.cmp(a));
        let has_ended = vec![false; curves.len()];
        Self { curves, ends, has_ended, crossings: BTreeSet::new(), line: SweepLine::new() }
    }

    fn next_event(&self) -> Option<C::Point> {
        let end = self.ends.last().map(|end| &end.0);
        end.into_iter().chain(self.crossings.first().map(|crossing| &crossing.0)).min().cloned()
    }

    /// Takes the curves that hold the point off the line, and returns the slot below them.
    fn take_curves_at(
        &mut self,
        point: &C::Point,
        met: &mut Vec<usize>,
        trace: &mut impl Trace,
    ) -> Option<Slot> {
        let curves = self.curves;
        let below = self.line.highest(|crossed| curves[crossed.curve].side_of(point).is_gt());
        while let Some(slot) = self.line.above(below)
            && curves[self.line[slot].curve].side_of(point).is_eq()
        {
            met.push(self.line[slot].curve);
            trace.record(Step::SweepRemove(self.line[slot].curve));
            self.forget_crossing_above(slot, trace);
            self.line.remove(slot);
        }
        below
    }

    fn take_ends_at(&mut self, point: &C::Point, met: &mut Vec<usize>) {
        while let Some((_, curve, is_right)) = self.ends.pop_if(|end| end.0 == *point) {
            self.has_ended[curve] = is_right;
            met.extend((!is_right).then_some(curve));
        }
    }

    fn put_back(
        &mut self,
        point: &C::Point,
        below: Option<Slot>,
        leaving: &[usize],
        trace: &mut impl Trace,
    ) {
        let mut top = below;
        for &curve in leaving {
            trace.record(Step::SweepInsert { curve, above: top.map(|slot| self.line[slot].curve) });
            top = Some(self.line.insert_above(top, Crossed { curve, crossing_above: None }));
        }
        // Curves that leave one point together may well meet again.
        let mut next = below.or(self.line.above(None).filter(|_| top.is_some()));
        while let Some(slot) = next {
            self.watch_crossing_above(slot, point, trace);
            next = self.line.above(next).filter(|_| next != top);
        }
    }

    fn forget_crossing_above(&mut self, slot: Slot, trace: &mut impl Trace) {
        if let Some(point) = self.line[slot].crossing_above.take() {
            self.crossings.remove(&(point, self.line[slot].curve));
            trace.record(Step::ForgetCrossing(self.line[slot].curve));
        }
    }

    fn watch_crossing_above(&mut self, slot: Slot, now: &C::Point, trace: &mut impl Trace) {
        self.forget_crossing_above(slot, trace);
        let Some(above) = self.line.above(Some(slot)) else { return };
        let pair @ [lower, upper] = [slot, above].map(|slot| self.line[slot].curve);
        if let Some(point) = self.curves[lower].meeting_past(&self.curves[upper], now) {
            trace.record(Step::CrossingAhead { near: C::rounded(&point), pair });
            self.crossings.insert((point.clone(), lower));
            self.line[slot].crossing_above = Some(point);
        }
    }
}
