//! Outlines as people draw them, checked and put in order.

use std::ops::ControlFlow;

use super::sweep::{rightward, try_sweep_curves};
use super::{NoTrace, Point, Segment, ring};

/// A weakly simple polygon.
///
/// A closed outline that encloses some area and does not cross itself. It may touch itself.
///
/// ```
/// use wiggle_room::geometry::{Outline, OutlineError, Point};
///
/// let outline = |corners: [(i32, i32); 4]| Outline::new(&corners.map(|(x, y)| Point::new(x, y)));
/// assert_eq!(outline([(0, 0), (0, 2), (2, 0), (0, 0)])?.corners().len(), 3);
/// assert_eq!(
///     outline([(0, 0), (2, 2), (2, 0), (0, 2)]),
///     Err(OutlineError::CrossesItself(Point::new(1, 1))),
/// );
/// # Ok::<(), OutlineError>(())
/// ```
#[doc(alias = "simple polygon")]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outline {
    corners: Vec<Point>,
}

/// Why some corners do not make an [`Outline`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OutlineError {
    /// There are fewer than three corners, or nothing lies between them.
    #[error("the outline encloses no area")]
    NoArea,
    /// The outline passes from one side of itself to the other, at or near this point.
    #[error("the outline crosses itself near {0}")]
    CrossesItself(Point),
}

impl Outline {
    /// Takes either winding, and repeated, closing and collinear corners. O(n log n).
    pub fn new(corners: &[Point]) -> Result<Self, OutlineError> {
        let mut corners = ring::without_repeats(corners);
        let area = ring::double_area(&corners);
        if area < 0 {
            corners[1..].reverse();
        }
        match find_crossing(&corners) {
            Some(point) => Err(OutlineError::CrossesItself(point)),
            None if area == 0 => Err(OutlineError::NoArea),
            None => Ok(Self { corners }),
        }
    }

    /// The corners, counter-clockwise from the one that was given first.
    pub fn corners(&self) -> &[Point] {
        &self.corners
    }

    pub(crate) fn into_corners(self) -> Vec<Point> {
        self.corners
    }
}

/// Two edges may cross between their ends. Or the outline goes through itself where it touches, and
/// then it winds backwards or twice round some area beside that point.
fn find_crossing(corners: &[Point]) -> Option<Point> {
    let edges: Vec<Segment> = ring::edges(corners).collect();
    let mut windings = Windings { edges: &edges, above: vec![0; edges.len()] };
    let mut wrong_touch = None;
    let crossing = try_sweep_curves(&rightward(&edges), &mut NoTrace, |event, _| {
        let below = event.below.map_or(0, |edge| windings.above[edge]);
        let sides = [event.arriving, event.leaving].map(|fan| windings.climb(below, fan));
        if sides.contains(&false) && event.met.len() > 2 {
            wrong_touch.get_or_insert(event.point.rounded());
        }
        let met = event.met.iter().map(|&index| edges[index]);
        let mut passing = met.filter(|&edge| !event.point.is_end_of(edge));
        match passing.next() {
            Some(first) if passing.any(|other| first.crosses(other)) => {
                ControlFlow::Break(event.point.rounded())
            }
            _ => ControlFlow::Continue(()),
        }
    });
    crossing.break_value().or(wrong_touch)
}

/// How often an outline winds round the area just above each edge on the sweep line.
struct Windings<'a> {
    edges: &'a [Segment],
    above: Vec<i32>,
}

impl Windings<'_> {
    /// Goes up through edges that share a point. True if each area on the way is wound once or not at all.
    fn climb(&mut self, mut winding: i32, fan: &[usize]) -> bool {
        let edges = self.edges;
        let mut is_sound = matches!(winding, 0 | 1);
        for together in fan.chunk_by(|&a, &b| edges[a].direction().cross(edges[b].direction()) == 0)
        {
            for &edge in together {
                winding += if edges[edge].from < edges[edge].to { 1 } else { -1 };
                self.above[edge] = winding;
            }
            is_sound &= matches!(winding, 0 | 1);
        }
        is_sound
    }
}
