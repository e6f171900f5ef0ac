//! Envelopes by duality (Brown 1978). O(n log n).
//!
//! The line y = ax + b has the dual point (a, b). The lines of an upper envelope are then the corners of
//! the dual points' upper hull, and those of a lower envelope the corners of their lower hull. So this is
//! Graham's scan, with the dual points' orientation worked out from the lines themselves.

use super::region::between_envelopes;
use super::{ConvexRegion, Line};
use crate::geometry::{Point, Segment, Step, Trace};

/// The dual point (a, b) of the line y = ax + b, in units. A vertical line has none.
///
/// ```
/// use wiggle_room::geometry::{Point, Segment, dual_point};
///
/// let line = Segment::new(Point::from_units(2.0, 1.0)?, Point::from_units(6.0, 0.0)?);
/// assert_eq!(dual_point(line), Some([-0.25, 1.5]));
/// # Ok::<(), wiggle_room::geometry::OutOfRange>(())
/// ```
pub fn dual_point(line: Segment) -> Option<[f64; 2]> {
    let ([x, y], along) = (line.from.to_units(), line.direction());
    let slope = along.y as f64 / along.x as f64;
    slope.is_finite().then_some([slope, y - slope * x])
}

/// The slope and the height at x = 0 of the dual line y = −ax + b of the point (a, b). A point lies on a
/// line just if that line's dual point lies on the point's dual line.
pub fn dual_line(point: Point) -> [f64; 2] {
    let [a, b] = point.to_units();
    [-a, b]
}

impl ConvexRegion {
    /// The intersection of the half-planes, by hulls of their dual points. O(n log n). A segment of no
    /// length rules nothing out.
    pub fn by_duality(lines: &[Segment], trace: &mut impl Trace) -> Self {
        let lines = lines.iter().filter(|line| line.from != line.to);
        Self::left_of(lines.copied().map(Line::along), trace)
    }

    pub(crate) fn left_of(lines: impl IntoIterator<Item = Line>, trace: &mut impl Trace) -> Self {
        let (floors, ceilings) = lines.into_iter().partition(|line| line.is_floor());
        let [floors, mut ceilings] = [floors, ceilings].map(|lines| envelope(lines, trace));
        ceilings.reverse();
        between_envelopes(&floors, &ceilings, trace)
    }
}

/// The lines that bound the intersection, counter-clockwise. All are floors, or all are ceilings.
fn envelope(mut lines: Vec<Line>, trace: &mut impl Trace) -> Vec<Line> {
    // Of parallel lines the tightest comes last.
    lines.sort_by(|&a, &b| a.cmp_heading(b).then_with(|| b.side_of_parallel(a)));
    let mut chain: Vec<Line> = Vec::new();
    for line in lines {
        while let Some(&last) = chain.last()
            && (last.cmp_heading(line).is_eq()
                || matches!(chain[..], [.., before, _] if line.side_of_corner(before, last).is_le()))
        {
            chain.pop();
            trace.record(Step::EnvelopePop(last.source));
        }
        chain.push(line);
        trace.record(Step::EnvelopePush(line.source));
    }
    chain
}
