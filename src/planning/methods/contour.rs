//! The contour follower: straight for the goal, and round whatever is in the way. O(n + k log k),
//! for k crossings of the straight line.
//!
//! Each ring of the contour parts the plane in two, so start and goal are connected exactly if the
//! line between them crosses every ring an even number of times. The way is at most that line plus
//! half of each ring that it crosses.

use std::cmp::Ordering;

use crate::geometry::{Point, Segment, ring};
use crate::planning::path::{length_of, straightened};
use crate::planning::{ConfigurationSpace, NoWay, Planner};

pub(super) fn slide(
    planner: &Planner,
    angle: f64,
    from: Point,
    to: Point,
) -> Result<Vec<Point>, NoWay> {
    planner.space(angle).contour_path(from, to)
}

impl ConfigurationSpace {
    /// A path by wall following, as in the Bug2 algorithm.
    ///
    /// Heads straight from one point to the other. Where a ring of the contour is in the way,
    /// follows it the shorter way round, to where the line leaves it for the last time.
    #[doc(alias("Bug2", "wall following"))]
    pub fn contour_path(&self, from: Point, to: Point) -> Result<Vec<Point>, NoWay> {
        let [start, goal] = self.locate_ends(from, to)?;
        let line = Segment::new(start.point, goal.point);
        let mut detours = Vec::new();
        for ring in self.free().polygons()[self.component_of(start)].rings() {
            detours.extend(Detour::round(ring, line)?);
        }
        let entries =
            detours.iter().flat_map(|detour| detour.meetings.iter().map(move |m| (m, detour)));
        let mut entries: Vec<(&Meeting, &Detour)> = entries.collect();
        entries.sort_by(|a, b| a.0.t.cmp(b.0.t));

        let mut path = vec![from];
        let mut reached = Parameter::START;
        for (entry, detour) in entries {
            let exit = detour.exit();
            if entry.t.cmp(reached).is_ge() && entry.t.cmp(exit.t).is_lt() {
                path.extend(detour.shorter_way(entry, exit, line));
                reached = exit.t;
            }
        }
        path.push(to);
        Ok(straightened(path))
    }
}

/// How far along the line, as an exact fraction with a positive denominator.
#[derive(Clone, Copy)]
struct Parameter(i64, i64);

impl Parameter {
    const START: Self = Self(0, 1);
    const END: Self = Self(1, 1);

    fn cmp(self, other: Self) -> Ordering {
        (i128::from(self.0) * i128::from(other.1)).cmp(&(i128::from(other.0) * i128::from(self.1)))
    }

    fn of(self, line: Segment) -> Point {
        let position = line.from.to_ticks().lerp(line.to.to_ticks(), self.0 as f64 / self.1 as f64);
        Point::nearest(position).unwrap_or(line.from)
    }
}

/// Where the line meets the edge that leaves a corner of a ring.
struct Meeting {
    t: Parameter,
    corner: usize,
}

/// A ring that the line meets.
struct Detour<'a> {
    ring: &'a [Point],
    /// At least one, in the order of the line.
    meetings: Vec<Meeting>,
}

impl<'a> Detour<'a> {
    fn round(ring: &'a [Point], line: Segment) -> Result<Option<Self>, NoWay> {
        let mut meetings = Vec::new();
        let mut holds_an_end = false;
        for (corner, edge) in ring::edges(ring).enumerate() {
            meetings.extend(crossing(line, edge).map(|t| Meeting { t, corner }));
            for (end, t) in [(line.from, Parameter::START), (line.to, Parameter::END)] {
                if edge.contains(end) {
                    holds_an_end = true;
                    meetings.push(Meeting { t, corner });
                }
            }
        }
        // An end on the ring is on neither side of it, so only the other end can be cut off.
        let is_cut_off = match holds_an_end {
            false => meetings.len() % 2 == 1,
            true => ring::winding_number(ring, line.to)
                .is_some_and(|winding| (winding != 0) != (ring::double_area(ring) > 0)),
        };
        meetings.sort_by(|a, b| a.t.cmp(b.t));
        match is_cut_off {
            true => Err(NoWay::NoPath),
            false => Ok((!meetings.is_empty()).then_some(Self { ring, meetings })),
        }
    }

    fn exit(&self) -> &Meeting {
        &self.meetings[self.meetings.len() - 1]
    }

    fn shorter_way(&self, entry: &Meeting, exit: &Meeting, line: Segment) -> Vec<Point> {
        let along_ring = |from: &Meeting, to: &Meeting| -> Vec<Point> {
            let count = (to.corner + self.ring.len() - from.corner) % self.ring.len();
            let corners = self.ring.iter().cycle().skip(from.corner + 1).take(count).copied();
            [from.t.of(line)].into_iter().chain(corners).chain([to.t.of(line)]).collect()
        };
        let (forward, mut backward) = (along_ring(entry, exit), along_ring(exit, entry));
        backward.reverse();
        if length_of(&forward) <= length_of(&backward) { forward } else { backward }
    }
}

/// The half-open rule: a corner on the line counts as lying to its right. So a line through a corner
/// crosses once or, if it only grazes it, twice or never, and an edge along the line is not crossed.
fn crossing(line: Segment, edge: Segment) -> Option<Parameter> {
    if line.side_of(edge.from).is_gt() == line.side_of(edge.to).is_gt() {
        return None;
    }
    let along = edge.direction();
    let (part, whole) = ((edge.from - line.from).cross(along), line.direction().cross(along));
    let t = Parameter(part * whole.signum(), whole.abs());
    (0..=t.1).contains(&t.0).then_some(t)
}
