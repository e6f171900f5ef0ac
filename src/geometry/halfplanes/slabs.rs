//! Walks two envelopes from left to right (Shamos and Hoey 1976). O(n + m).
//!
//! Between one corner of either and the next lies a slab, in which each envelope is a single line. Two
//! lines cross at most once, so a slab takes constant time.

use super::{ExtendedPoint, Line};
use crate::geometry::{Step, Trace};

pub(super) struct Slab {
    /// Both belong to it.
    ends: [ExtendedPoint; 2],
    pub(super) lines: [Option<Line>; 2],
}

/// Where the lines of an envelope take over from each other.
pub(super) fn corners(chain: &[Line]) -> impl DoubleEndedIterator<Item = ExtendedPoint> {
    chain.windows(2).filter_map(|pair| pair[0].crossing(pair[1]))
}

pub(super) fn walk<T: Trace>(
    chains: [&[Line]; 2],
    trace: &mut T,
    mut visit: impl FnMut(Slab, &mut T),
) {
    let mut ahead = chains.map(|chain| corners(chain).chain([ExtendedPoint::FarRight]).peekable());
    let (mut indices, mut left) = ([0, 0], ExtendedPoint::FarLeft);
    while let Some(right) = ahead.iter_mut().filter_map(|it| it.peek().copied()).min() {
        let lines = [0, 1].map(|nth| chains[nth].get(indices[nth]).copied());
        let between = [left, right].map(|it| it.to_units()[0]);
        trace.record(Step::Slab { between, lines: lines.map(|line| Some(line?.source)) });
        visit(Slab { ends: [left, right], lines }, trace);
        for (corners, index) in ahead.iter_mut().zip(&mut indices) {
            *index += usize::from(corners.next_if_eq(&right).is_some());
        }
        left = right;
    }
}

/// Of two envelopes of floors the higher, and of two of ceilings the lower.
pub(super) fn tighter(a: &[Line], b: &[Line], trace: &mut impl Trace) -> Vec<Line> {
    if a.is_empty() || b.is_empty() {
        return [a, b].concat();
    }
    let mut chain: Vec<Line> = Vec::new();
    walk([a, b], trace, |Slab { ends: [left, right], lines }, trace| {
        let [Some(a), Some(b)] = lines else { return };
        let is_a_first = a.cmp_heading(b).is_lt() == a.is_floor();
        let [first, second] = if is_a_first { [a, b] } else { [b, a] };
        let tightest = match a.crossing(b) {
            Some(crossing) => {
                [(left < crossing).then_some(first), (crossing < right).then_some(second)]
            }
            None => [Some(if a.side_of_parallel(b).is_gt() { b } else { a }), None],
        };
        for line in tightest.into_iter().flatten() {
            if chain.last().is_none_or(|&last| last.cmp_heading(line).is_ne()) {
                chain.push(line);
                trace.record(Step::EnvelopePush(line.source));
            }
        }
    });
    chain
}

/// Where in a slab the floor is not above the ceiling.
pub(super) fn open_part(slab: &Slab) -> Option<[ExtendedPoint; 2]> {
    let [Some(floor), Some(ceiling)] = slab.lines else { return Some(slab.ends) };
    let [left, right] = slab.ends;
    let part = match floor.crossing(ceiling) {
        None => return floor.side_of_parallel(ceiling).is_ge().then_some(slab.ends),
        Some(crossing) if floor.cmp_heading(ceiling.reversed()).is_lt() => {
            [left.max(crossing), right]
        }
        Some(crossing) => [left, right.min(crossing)],
    };
    (part[0] <= part[1]).then_some(part)
}
