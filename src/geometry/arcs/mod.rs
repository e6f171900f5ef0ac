//! Where circular arcs and segments meet: the sweep for segments, run on pieces of arcs that never turn
//! back in x. O((n + s) log n). Every decision is exact, on big integers and their square roots.

mod carrier;
mod piece;
mod surd;

use super::sweep::sweep_curves;
use super::{Point, Segment, Step, Trace};
use piece::Piece;
use surd::SurdPoint;

/// The part of a circle from one point through a second to a third.
///
/// If it ends where it starts, it is the whole circle, with `through` across from there. Otherwise three
/// points on a line give the segment between its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Arc {
    /// Where it starts.
    pub from: Point,
    /// A point on the way.
    pub through: Point,
    /// Where it ends.
    pub to: Point,
}

impl Arc {
    /// The arc through three points, in their order.
    pub const fn new(from: Point, through: Point, to: Point) -> Self {
        Self { from, through, to }
    }

    pub(crate) fn is_circle(self) -> bool {
        self.from == self.to && self.through != self.from
    }
}

impl From<Segment> for Arc {
    fn from(Segment { from, to }: Segment) -> Self {
        Self::new(from, from, to)
    }
}

/// A point that two or more arcs share.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ArcMeeting {
    /// Where they meet, in units.
    pub place: [f64; 2],
    /// Their places in the input, in rising order.
    pub arcs: Vec<usize>,
}

/// Each point where arcs cross or touch, once, from left to right. Of an overlap, its ends.
///
/// ```
/// use wiggle_room::geometry::{Arc, NoTrace, Point, arc_intersections};
///
/// let at = |x, y| Point::from_units(x, y).unwrap();
/// let circle = |x| Arc::new(at(x - 5., 0.), at(x + 5., 0.), at(x - 5., 0.));
/// let meetings = arc_intersections(&[circle(0.), circle(8.)], &mut NoTrace);
/// assert_eq!([meetings[0].place, meetings[1].place], [[4., -3.], [4., 3.]]);
/// ```
pub fn arc_intersections(arcs: &[Arc], trace: &mut impl Trace) -> Vec<ArcMeeting> {
    let cut = arcs.iter().enumerate().flat_map(|(source, &arc)| Piece::cut(source, arc));
    let pieces: Vec<Piece> = cut.collect();
    for piece in &pieces {
        let ends = piece.ends.each_ref().map(SurdPoint::rounded);
        trace.record(Step::ArcPiece { arc: piece.source, ends, half: piece.half() });
    }
    let mut meetings = Vec::new();
    sweep_curves(&pieces, trace, |event, trace| {
        let mut met: Vec<usize> = event.met.iter().map(|&piece| pieces[piece].source).collect();
        met.sort_unstable();
        met.dedup();
        // Arcs on one circle are cut at the same points, which are no ends of their overlap.
        let has_end = |arc: Arc| {
            !arc.is_circle() && [arc.from, arc.to].map(SurdPoint::from).contains(event.point)
        };
        let parts_ways = |&piece: &usize| !pieces[piece].shares_circle(&pieces[event.met[0]]);
        if met.len() > 1
            && (event.met.iter().any(parts_ways) || met.iter().any(|&arc| has_end(arcs[arc])))
        {
            trace.record(Step::Meeting(event.point.rounded()));
            meetings.push(ArcMeeting { place: event.point.to_units(), arcs: met });
        }
    });
    meetings
}
