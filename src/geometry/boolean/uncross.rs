//! Cuts segments where they meet, by snap rounding.

use super::hot_pixels::find_cuts;
use crate::geometry::{Point, Segment};

/// Each piece once, rightward. They meet only at their ends. A segment of no length stays, and cuts
/// those that it lies on.
pub(crate) fn uncross(segments: &[Segment]) -> Vec<Segment> {
    let segments: Vec<Segment> = segments.iter().map(|segment| segment.rightward()).collect();
    let mut stops: Vec<Vec<Point>> = segments.iter().map(|it| vec![it.from, it.to]).collect();
    for cut in find_cuts(segments.iter().copied()) {
        stops[cut.segment as usize].push(cut.at);
    }
    let mut pieces = Vec::new();
    for (segment, mut stops) in segments.into_iter().zip(stops) {
        stops.sort_by_key(|&stop| segment.direction().dot(stop - segment.from));
        pieces.extend(stops.windows(2).map(|ends| Segment::new(ends[0], ends[1]).rightward()));
    }
    pieces.sort_unstable_by_key(|piece| (piece.from, piece.to));
    pieces.dedup();
    pieces
}
