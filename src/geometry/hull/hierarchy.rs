//! Questions about a hull in O(log n), through its hierarchy (Dobkin and Kirkpatrick 1983).
//!
//! Each level keeps every second corner of the one before, so it lies within that. The levels need no
//! memory: the one of stride s has the corners whose indices are multiples of s. A question starts at
//! the coarsest, and at each finer one looks only at the corners next to its answer so far.

use super::Hull;
use crate::geometry::{ExactPoint, Point, Segment, Step, Trace};

impl Hull {
    /// Whether the point lies inside or on the border. O(log n).
    ///
    /// ```
    /// use wiggle_room::geometry::{Hull, NoTrace, Point};
    ///
    /// let hull = Hull::around(&[(0, 0), (4, 0), (0, 4)].map(|(x, y)| Point::new(x, y)));
    /// assert!(hull.contains(Point::new(2, 2), &mut NoTrace));
    /// assert!(!hull.contains(Point::new(2, 3), &mut NoTrace));
    /// ```
    pub fn contains(&self, point: Point, trace: &mut impl Trace) -> bool {
        if self.corners.len() < 2 {
            return self.corners == [point];
        }
        // What the hull has beyond an edge of a coarse level lies between that edge's ends.
        let (mut from, mut to) = (0, self.corners.len());
        while to - from > 1 {
            let middle = from + (to - from).next_power_of_two() / 2;
            trace.record(Step::Refine(self.between(from, to), self.corner(middle)));
            if self.between(from, middle).side_of(point).is_lt() {
                to = middle;
            } else if self.between(middle, to).side_of(point).is_lt() {
                from = middle;
            } else {
                // The first refinement gives a segment, and each later one a triangle.
                return to - from < self.corners.len() || self.between(0, middle).contains(point);
            }
        }
        false
    }

    /// Line intersection, through the Dobkin–Kirkpatrick hierarchy.
    ///
    /// The ends of what the endless line through a segment shares with the hull, the lesser first. They
    /// are the same if it touches a corner. A segment of no length meets nothing. O(log n).
    ///
    /// ```
    /// use wiggle_room::geometry::{Hull, NoTrace, Point, Segment};
    ///
    /// let hull = Hull::around(&[(0, 0), (4, 0), (0, 4)].map(|(x, y)| Point::new(x, y)));
    /// let chord = hull.chord(Segment::new(Point::new(8, 1), Point::new(9, 1)), &mut NoTrace);
    /// assert_eq!(chord, Some([Point::new(0, 1).into(), Point::new(3, 1).into()]));
    /// ```
    #[doc(alias = "Dobkin-Kirkpatrick")]
    pub fn chord(&self, line: Segment, trace: &mut impl Trace) -> Option<[ExactPoint; 2]> {
        if self.corners.is_empty() || line.from == line.to {
            return None;
        }
        let [left, right] = [line, line.reversed()].map(|line| self.leftmost(line, trace));
        let side = |index| line.side_of(self.corner(index));
        let ends = match [left, right].into_iter().find(|&index| side(index).is_eq()) {
            Some(touched) => {
                let neighbours = [touched + 1, touched + self.corners.len() - 1];
                let other = neighbours.into_iter().find(|&index| side(index).is_eq());
                [touched, other.unwrap_or(touched)].map(|index| self.corner(index).into())
            }
            None if side(left) == side(right) => return None,
            None => [(left, right), (right, left)].map(|(a, b)| self.crossing(a, b, line, trace)),
        };
        Some([ends[0].min(ends[1]), ends[0].max(ends[1])])
    }

    /// The index of a corner that lies farthest to the left of a line.
    fn leftmost(&self, line: Segment, trace: &mut impl Trace) -> usize {
        let count = self.corners.len();
        let height = |index: usize| line.direction().cross(self.corners[index] - line.from);
        let (mut best, mut stride) = (0, count.next_power_of_two());
        while stride > 1 {
            stride /= 2;
            let before = if best == 0 { (count - 1) / stride * stride } else { best - stride };
            let after = if best + stride < count { best + stride } else { 0 };
            best = [before, after, best]
                .into_iter()
                .max_by_key(|&index| height(index))
                .unwrap_or(best);
            trace.record(Step::Extreme { stride, corner: self.corners[best] });
        }
        best
    }

    /// Where the border crosses the line, on its way from a corner on one side to one on the other.
    fn crossing(
        &self,
        mut from: usize,
        to: usize,
        line: Segment,
        trace: &mut impl Trace,
    ) -> ExactPoint {
        let mut to = if to < from { to + self.corners.len() } else { to };
        let first_side = line.side_of(self.corner(from));
        while to - from > 1 {
            let middle = from.midpoint(to);
            trace.record(Step::Refine(self.between(from, to), self.corner(middle)));
            *(if line.side_of(self.corner(middle)) == first_side { &mut from } else { &mut to }) =
                middle;
        }
        ExactPoint::on_line(self.between(from, to), line)
    }
}
