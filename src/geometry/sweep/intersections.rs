//! All points where segments meet, by the sweep of [`curves`](super::curves).

use std::cmp::Ordering;
use std::ops::ControlFlow;

use super::curves::{Curve, sweep_curves, try_sweep_curves};
use crate::geometry::{ExactPoint, Point, Segment, Step, Trace};

/// An intersection of segments.
///
/// A point that two or more segments share.
#[doc(alias = "intersection")]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Meeting {
    /// Where they meet.
    pub point: ExactPoint,
    /// Their indices in the input, in rising order.
    pub segments: Vec<usize>,
}

/// All intersections, by the Bentley–Ottmann sweep.
///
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
#[doc(alias = "Bentley-Ottmann")]
pub fn segment_intersections(segments: &[Segment], trace: &mut impl Trace) -> Vec<Meeting> {
    meetings_where(segments, trace, |met| met.len() > 1)
}

/// Each point that a red and a blue segment share, as [`segment_intersections`] gives it. The blue ones
/// are numbered after the red. The bound holds if neither colour crosses itself; the answer always does.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, Segment, red_blue_intersections};
///
/// let segment = |a, b, c, d| Segment::new(Point::new(a, b), Point::new(c, d));
/// let (red, blue) = ([segment(0, 0, 2, 2), segment(2, 2, 4, 0)], [segment(1, 0, 1, 3)]);
/// let meetings = red_blue_intersections(&red, &blue, &mut NoTrace);
/// assert_eq!((meetings.len(), &meetings[0].segments[..]), (1, &[0, 2][..]));
/// ```
pub fn red_blue_intersections(
    red: &[Segment],
    blue: &[Segment],
    trace: &mut impl Trace,
) -> Vec<Meeting> {
    let is_red = |&segment: &usize| segment < red.len();
    meetings_where(&[red, blue].concat(), trace, |met| {
        met.iter().any(is_red) && !met.iter().all(is_red)
    })
}

fn meetings_where(
    segments: &[Segment],
    trace: &mut impl Trace,
    counts: impl Fn(&[usize]) -> bool,
) -> Vec<Meeting> {
    let mut meetings = Vec::new();
    sweep_curves(&rightward(segments), trace, |event, trace| {
        if counts(event.met) {
            trace.record(Step::Meeting(event.point.rounded()));
            let mut segments = event.met.to_vec();
            segments.sort_unstable();
            meetings.push(Meeting { point: *event.point, segments });
        }
    });
    meetings
}

/// Visits each meeting with the indices of its segments, until the visitor breaks off.
pub(crate) fn for_each_meeting<B>(
    segments: &[Segment],
    trace: &mut impl Trace,
    mut visit: impl FnMut(ExactPoint, &[usize]) -> ControlFlow<B>,
) -> ControlFlow<B> {
    try_sweep_curves(&rightward(segments), trace, |event, _| match event.met {
        [] | [_] => ControlFlow::Continue(()),
        met => visit(*event.point, met),
    })
}

/// As curves, segments must point the way that the sweep runs.
pub(crate) fn rightward(segments: &[Segment]) -> Vec<Segment> {
    segments.iter().map(|segment| segment.rightward()).collect()
}

impl Curve for Segment {
    type Point = ExactPoint;

    fn ends(&self) -> [ExactPoint; 2] {
        [self.from.into(), self.to.into()]
    }

    fn side_of(&self, point: &ExactPoint) -> Ordering {
        point.side_of(*self)
    }

    fn cmp_past(&self, other: &Self, _: &ExactPoint) -> Ordering {
        0.cmp(&self.direction().cross(other.direction()))
    }

    fn meeting_past(&self, other: &Self, now: &ExactPoint) -> Option<ExactPoint> {
        ExactPoint::crossing(*self, *other).filter(|point| point > now)
    }

    fn rounded(point: &ExactPoint) -> Point {
        point.rounded()
    }
}
