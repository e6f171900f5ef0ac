//! All points where segments meet, by the sweep of Bentley and Ottmann (1979).
//! O((n + s) log n) time, where s counts each segment at each of its meetings, and O(n) space.
//!
//! Two segments are neighbours on the sweep line just before they cross. Only the crossings of
//! present neighbours wait in the queue, which is what keeps it small.

use std::collections::BTreeSet;
use std::convert::Infallible;
use std::ops::ControlFlow;

use super::line::{Slot, SweepLine};
use crate::geometry::{ExactPoint, Segment, Step, Trace};

/// A point that two or more segments share.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Meeting {
    /// Where they meet.
    pub point: ExactPoint,
    /// Their places in the input, in rising order.
    pub segments: Vec<usize>,
}

/// Each point where segments cross or touch, once, from left to right. Of an overlap, its ends.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, Segment, segment_intersections};
///
/// let segment = |a, b, c, d| Segment::new(Point::new(a, b), Point::new(c, d));
/// let star = [segment(0, 0, 4, 4), segment(0, 4, 4, 0), segment(2, 0, 2, 2)];
/// let meetings = segment_intersections(&star, &mut NoTrace);
/// assert_eq!(meetings.len(), 1);
/// assert_eq!(meetings[0].point.on_grid(), Some(Point::new(2, 2)));
/// assert_eq!(meetings[0].segments, [0, 1, 2]);
/// ```
pub fn segment_intersections(segments: &[Segment], trace: &mut impl Trace) -> Vec<Meeting> {
    let mut meetings = Vec::new();
    let ControlFlow::<Infallible>::Continue(()) =
        for_each_meeting(segments, trace, |point, met| {
            let mut segments = met.to_vec();
            segments.sort_unstable();
            meetings.push(Meeting { point, segments });
            ControlFlow::Continue(())
        });
    meetings
}

/// Visits each meeting with the places of its segments, until the visitor breaks off.
pub(crate) fn for_each_meeting<B>(
    segments: &[Segment],
    trace: &mut impl Trace,
    mut visit: impl FnMut(ExactPoint, &[usize]) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let mut sweep = Sweep::new(segments);
    let mut met = Vec::new();
    while let Some(point) = sweep.next_event() {
        trace.record(Step::SweepTo(point.rounded()));
        met.clear();
        let below = sweep.take_segments_at(point, &mut met, trace);
        if met.len() > 1 {
            trace.record(Step::Meeting(point.rounded()));
            visit(point, &met)?;
        }
        sweep.put_back(point, below, &mut met, trace);
    }
    ControlFlow::Continue(())
}

struct Sweep {
    segments: Vec<Segment>,
    /// Each end and its segment, the next one last.
    ends: Vec<(ExactPoint, usize)>,
    /// Each crossing of two neighbours, with the lower of them.
    crossings: BTreeSet<(ExactPoint, usize)>,
    line: SweepLine<Crossed>,
}

/// A segment on the sweep line.
struct Crossed {
    segment: usize,
    crossing_above: Option<ExactPoint>,
}

impl Sweep {
    fn new(segments: &[Segment]) -> Self {
        let segments: Vec<_> = segments.iter().map(|segment| segment.rightward()).collect();
        let both_ends = |(index, segment): (usize, &Segment)| {
            [(segment.from.into(), index), (segment.to.into(), index)]
        };
        let mut ends: Vec<_> = segments.iter().enumerate().flat_map(both_ends).collect();
        ends.sort_unstable_by(|a, b| b.cmp(a));
        ends.dedup();
        Self { segments, ends, crossings: BTreeSet::new(), line: SweepLine::new() }
    }

    fn next_event(&self) -> Option<ExactPoint> {
        self.ends.last().into_iter().chain(self.crossings.first()).map(|event| event.0).min()
    }

    /// Collects all segments that hold the point, takes them off the line, and returns the slot
    /// below them.
    fn take_segments_at(
        &mut self,
        point: ExactPoint,
        met: &mut Vec<usize>,
        trace: &mut impl Trace,
    ) -> Option<Slot> {
        let side = |crossed: &Crossed| point.side_of(self.segments[crossed.segment]);
        let below = self.line.highest(|crossed| side(crossed).is_gt());
        while let Some(slot) = self.line.above(below)
            && point.side_of(self.segments[self.line[slot].segment]).is_eq()
        {
            met.push(self.line[slot].segment);
            trace.record(Step::SweepRemove(self.segments[self.line[slot].segment]));
            self.forget_crossing_above(slot);
            self.line.remove(slot);
        }
        while let Some((_, index)) = self.ends.pop_if(|end| end.0 == point) {
            if point.on_grid() == Some(self.segments[index].from) {
                met.push(index);
            }
        }
        below
    }

    /// Inserts the segments that go on, in the order that they have just past the point.
    fn put_back(
        &mut self,
        point: ExactPoint,
        below: Option<Slot>,
        met: &mut Vec<usize>,
        trace: &mut impl Trace,
    ) {
        met.retain(|&index| point.on_grid() != Some(self.segments[index].to));
        met.sort_by(|&a, &b| {
            0.cmp(&self.segments[a].direction().cross(self.segments[b].direction()))
        });
        let mut top = below;
        for &segment in met.iter() {
            top = Some(self.line.insert_above(top, Crossed { segment, crossing_above: None }));
            trace.record(Step::SweepInsert(self.segments[segment]));
        }
        for slot in below.into_iter().chain(top.filter(|_| top != below)) {
            self.watch_crossing_above(slot, point, trace);
        }
    }

    fn forget_crossing_above(&mut self, slot: Slot) {
        if let Some(point) = self.line[slot].crossing_above.take() {
            self.crossings.remove(&(point, self.line[slot].segment));
        }
    }

    fn watch_crossing_above(&mut self, slot: Slot, now: ExactPoint, trace: &mut impl Trace) {
        self.forget_crossing_above(slot);
        let Some(above) = self.line.above(Some(slot)) else { return };
        let [lower, upper] = [slot, above].map(|slot| self.segments[self.line[slot].segment]);
        if let Some(point) = ExactPoint::crossing(lower, upper).filter(|&point| point > now) {
            self.line[slot].crossing_above = Some(point);
            self.crossings.insert((point, self.line[slot].segment));
            trace.record(Step::CrossingAhead(point.rounded()));
        }
    }
}
