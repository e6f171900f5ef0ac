//! The area of a union of rectangles (Bentley 1977, for Klee's problem). O(n log n).
//!
//! Between two vertical sides, the covered length of the sweep line does not change. A segment tree on
//! the heights keeps that length. Its nodes only count their intervals, since each leaves as it came.

use super::{NodeName, TreeStep};
use crate::geometry::{Rect, Segment, TICKS_PER_UNIT, Trace};

/// Klee's measure in the plane.
///
/// How much the rectangles cover together, in square units.
///
/// ```
/// use wiggle_room::geometry::{NoTrace, Point, Rect, rectangle_area};
///
/// let square = |a, b| Ok(Rect::new(Point::from_units(a, a)?, Point::from_units(b, b)?));
/// assert_eq!(rectangle_area(&[square(0.0, 2.0)?, square(1.0, 3.0)?], &mut NoTrace), 7.0);
/// # Ok::<(), wiggle_room::geometry::OutOfRange>(())
/// ```
#[doc(alias = "Klee")]
pub fn rectangle_area(rectangles: &[Rect], trace: &mut impl Trace) -> f64 {
    let sides_of = |rectangle: &Rect| {
        let [a, b, c, d] = rectangle.corners();
        [(Segment::new(a, d), true), (Segment::new(b, c), false)]
    };
    let mut sides: Vec<(Segment, bool)> = rectangles.iter().flat_map(sides_of).collect();
    sides.sort_unstable_by_key(|&(side, opens)| (side.from.x, !opens, side));
    let mut heights: Vec<i32> = rectangles.iter().flat_map(|it| [it.min.y, it.max.y]).collect();
    heights.sort_unstable();
    heights.dedup();

    let mut cover = Cover { nodes: vec![Count::default(); 4 * heights.len()] };
    let (mut area, mut covered, mut x) = (0, 0, 0);
    for (side, opens) in sides {
        area += covered * (i64::from(side.from.x) - x);
        trace.record(TreeStep::Side { side, opens }.into());
        covered = cover.count(NodeName::ROOT, &heights, side, if opens { 1 } else { -1 }, trace);
        trace.record(TreeStep::Covered(covered).into());
        x = side.from.x.into();
    }
    area as f64 / TICKS_PER_UNIT.powi(2)
}

/// A node's name is its index.
struct Cover {
    nodes: Vec<Count>,
}

#[derive(Clone, Copy, Default)]
struct Count {
    /// How many sides span the node, but not its parent.
    sides: i32,
    /// How much of it these, and those below, cover.
    covered: i64,
}

impl Cover {
    /// Counts a side in or out, at the node that spans these heights. Returns its covered length.
    fn count(
        &mut self,
        name: NodeName,
        heights: &[i32],
        side: Segment,
        change: i32,
        trace: &mut impl Trace,
    ) -> i64 {
        let (node, bottom, top) = (name.0 as usize, heights[0], heights[heights.len() - 1]);
        if side.to.y <= bottom || top <= side.from.y {
            return self.nodes[node].covered;
        }
        if side.from.y <= bottom && top <= side.to.y {
            trace.record(TreeStep::Take(name).into());
            self.nodes[node].sides += change;
        } else {
            trace.record(TreeStep::Enter(name).into());
            let middle = heights.len() / 2;
            self.count(name.child(0), &heights[..=middle], side, change, trace);
            self.count(name.child(1), &heights[middle..], side, change, trace);
        }
        self.nodes[node].covered = match (self.nodes[node].sides, heights.len()) {
            (0, 2) => 0,
            (0, _) => self.nodes[2 * node].covered + self.nodes[2 * node + 1].covered,
            _ => i64::from(top) - i64::from(bottom),
        };
        self.nodes[node].covered
    }
}
