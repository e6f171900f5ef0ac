//! Where axis-parallel segments meet, by a sweep with range queries. O(n log n + s) for s points.
//!
//! The sweep line holds the heights of the horizontal segments that it crosses, and each vertical one
//! asks for those between its ends. Segments on one line are first joined, so that no point is found
//! more than once, however many pass through it.

use std::collections::BTreeSet;

use crate::geometry::{Point, Segment, Step, Trace};

/// The segment at this index in the input is neither horizontal nor vertical.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("segment {0} is neither horizontal nor vertical")]
#[non_exhaustive]
pub struct Slanted(pub usize);

/// The points that [`segment_intersections`](super::segment_intersections) gives, in the same order.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, Segment, orthogonal_intersections};
///
/// let segment = |a, b, c, d| Segment::new(Point::new(a, b), Point::new(c, d));
/// let plus = [segment(0, 1, 2, 1), segment(1, 0, 1, 2)];
/// assert_eq!(orthogonal_intersections(&plus, &mut NoTrace), Ok(vec![Point::new(1, 1)]));
/// ```
pub fn orthogonal_intersections(
    segments: &[Segment],
    trace: &mut impl Trace,
) -> Result<Vec<Point>, Slanted> {
    let is_level = |segment: &Segment| segment.from.y == segment.to.y;
    if let Some(index) = segments.iter().position(|it| !is_level(it) && it.from.x != it.to.x) {
        return Err(Slanted(index));
    }
    let (rows, columns): (Vec<Segment>, Vec<Segment>) =
        segments.iter().copied().partition(is_level);
    let mut points = Vec::new();
    let rows = join(&rows, |point| (point.y, point.x), &mut points);
    let columns = join(&columns, |point| (point.x, point.y), &mut points);
    points.sort_unstable();
    points.iter().for_each(|&point| trace.record(Step::Meeting(point)));
    cross(&rows, &columns, &mut points, trace);
    // These are two sorted runs, which a stable sort merges in linear time.
    points.sort();
    points.dedup();
    Ok(points)
}

/// Joins segments that share a point, and collects each end that lies on another segment. The key is a
/// point's line, then its coordinate along that.
fn join(
    segments: &[Segment],
    key: fn(Point) -> (i32, i32),
    shared: &mut Vec<Point>,
) -> Vec<Segment> {
    let rightward = segments.iter().map(|segment| segment.rightward());
    let mut ends: Vec<(Point, bool)> =
        rightward.flat_map(|it| [(it.from, true), (it.to, false)]).collect();
    ends.sort_unstable_by_key(|&(point, _)| key(point));
    let (mut runs, mut depth, mut start) = (Vec::new(), 0, Point::ORIGIN);
    for here in ends.chunk_by(|a, b| a.0 == b.0) {
        let (point, starts) = (here[0].0, here.iter().filter(|&&(_, is_start)| is_start).count());
        start = if depth == 0 { point } else { start };
        depth += starts;
        shared.extend((depth > 1).then_some(point));
        depth -= here.len() - starts;
        runs.extend((depth == 0).then_some(Segment::new(start, point)));
    }
    runs
}

/// At one x, in this order, so that an end touches what passes through it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Event {
    RowStarts,
    Column,
    RowEnds,
}

fn cross(rows: &[Segment], columns: &[Segment], points: &mut Vec<Point>, trace: &mut impl Trace) {
    let row_events =
        |&row: &Segment| [(row.from.x, Event::RowStarts, row), (row.to.x, Event::RowEnds, row)];
    let mut events: Vec<_> = rows.iter().flat_map(row_events).collect();
    events.extend(columns.iter().map(|&column| (column.from.x, Event::Column, column)));
    events.sort_unstable();
    let mut heights = BTreeSet::new();
    for (x, event, run) in events {
        match event {
            Event::RowStarts => {
                heights.insert(run.from.y);
                trace.record(Step::RowStarts(run));
            }
            Event::Column => {
                trace.record(Step::RangeQuery(run));
                for &y in heights.range(run.from.y..=run.to.y) {
                    points.push(Point { x, y });
                    trace.record(Step::Meeting(Point { x, y }));
                }
            }
            Event::RowEnds => {
                heights.remove(&run.from.y);
                trace.record(Step::RowEnds(run));
            }
        }
    }
}
