//! The intersections of arcs, by the sweep for curves.

use super::Arc;

use super::piece::Piece;
use super::surd::SurdPoint;
use crate::geometry::sweep::sweep_curves;
use crate::geometry::{Step, Trace};

/// An intersection of arcs.
///
/// A point that two or more arcs share.
#[doc(alias = "intersection")]
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ArcMeeting {
    /// Where they meet, in units.
    pub place: [f64; 2],
    /// Their indices in the input, in rising order.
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
