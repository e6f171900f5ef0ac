//! Walks two envelopes from left to right (Shamos and Hoey 1976). O(n + m).
//!
//! Between one corner of either and the next lies a slab, in which each envelope is a single line. Two
//! lines cross at most once, so a slab takes constant time.

use super::ConvexRegion;
use super::line::{Place, cmp_heading, is_floor};
use crate::geometry::{Segment, Step, Trace};

struct Slab {
    /// Both belong to it.
    ends: [Place; 2],
    lines: [Option<Segment>; 2],
}

/// Where the lines of an envelope take over from each other.
pub(super) fn corners(chain: &[Segment]) -> impl DoubleEndedIterator<Item = Place> {
    chain.windows(2).filter_map(|pair| Place::of_crossing(pair[0], pair[1]))
}

fn walk<T: Trace>(chains: [&[Segment]; 2], trace: &mut T, mut visit: impl FnMut(Slab, &mut T)) {
    let mut ahead = chains.map(|chain| corners(chain).chain([Place::FarRight]).peekable());
    let (mut places, mut left) = ([0, 0], Place::FarLeft);
    while let Some(right) = ahead.iter_mut().filter_map(|it| it.peek().copied()).min() {
        let lines = [0, 1].map(|nth| chains[nth].get(places[nth]).copied());
        trace.record(Step::Slab { between: [left, right].map(|it| it.to_units()[0]), lines });
        visit(Slab { ends: [left, right], lines }, trace);
        for (corners, place) in ahead.iter_mut().zip(&mut places) {
            *place += usize::from(corners.next_if_eq(&right).is_some());
        }
        left = right;
    }
}

/// Of two envelopes of floors the higher, and of two of ceilings the lower.
pub(super) fn tighter(a: &[Segment], b: &[Segment], trace: &mut impl Trace) -> Vec<Segment> {
    if a.is_empty() || b.is_empty() {
        return [a, b].concat();
    }
    let mut chain: Vec<Segment> = Vec::new();
    walk([a, b], trace, |Slab { ends: [left, right], lines }, trace| {
        let [Some(a), Some(b)] = lines else { return };
        let is_a_first = cmp_heading(a, b).is_lt() == is_floor(a);
        let [first, second] = if is_a_first { [a, b] } else { [b, a] };
        let tightest = match Place::of_crossing(a, b) {
            Some(crossing) => {
                [(left < crossing).then_some(first), (crossing < right).then_some(second)]
            }
            None => [Some(if a.side_of(b.from).is_gt() { b } else { a }), None],
        };
        for line in tightest.into_iter().flatten() {
            if chain.last().is_none_or(|&last| cmp_heading(last, line).is_ne()) {
                chain.push(line);
                trace.record(Step::EnvelopePush(line));
            }
        }
    });
    chain
}

/// What lies above one envelope and below the other.
pub(super) fn between(
    floors: &[Segment],
    ceilings: &[Segment],
    trace: &mut impl Trace,
) -> ConvexRegion {
    let mut region = ConvexRegion::EMPTY;
    walk([floors, ceilings], trace, |slab, trace| {
        let Some([least, greatest]) = open_part(&slab) else { return };
        trace.record(Step::Open([least, greatest].map(|it| it.to_units()[0])));
        region.span = Some([region.span.map_or(least, |span| span[0]), greatest]);
        for (chain, line) in [&mut region.floors, &mut region.ceilings].into_iter().zip(slab.lines)
        {
            chain.extend(line.filter(|line| chain.last() != Some(line)));
        }
    });
    region
}

/// Where in a slab the floor is not above the ceiling.
fn open_part(slab: &Slab) -> Option<[Place; 2]> {
    let [Some(floor), Some(ceiling)] = slab.lines else { return Some(slab.ends) };
    let [left, right] = slab.ends;
    let part = match Place::of_crossing(floor, ceiling) {
        None => return floor.side_of(ceiling.from).is_ge().then_some(slab.ends),
        Some(crossing) if cmp_heading(floor, ceiling.reversed()).is_lt() => {
            [left.max(crossing), right]
        }
        Some(crossing) => [left, right.min(crossing)],
    };
    (part[0] <= part[1]).then_some(part)
}
