//! Outlines as people draw them, checked and put in order.

use std::ops::ControlFlow;

use super::boolean::{Layer, Overlay};
use super::sweep::for_each_meeting;
use super::{NoTrace, Point, Segment, ring};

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

fn find_crossing(corners: &[Point]) -> Option<Point> {
    let edges: Vec<Segment> = ring::edges(corners).collect();
    let mut touches = Vec::new();
    let crossing = for_each_meeting(&edges, &mut NoTrace, |point, met| {
        touches.extend(point.on_grid().filter(|_| met.len() > 2));
        let mut passing =
            met.iter().map(|&index| edges[index]).filter(|&edge| !point.is_end_of(edge));
        match passing.next() {
            Some(first) if passing.any(|other| first.crosses(other)) => {
                ControlFlow::Break(point.rounded())
            }
            _ => ControlFlow::Continue(()),
        }
    });
    crossing.break_value().or_else(|| crossing_at_corner(corners, &touches))
}

/// Where an outline goes through itself at a corner, it winds backwards or twice round some area.
/// `touches` are the points that it passes more than once, sorted.
fn crossing_at_corner(corners: &[Point], touches: &[Point]) -> Option<Point> {
    let first_touch = *touches.first()?;
    let mut overlay = Overlay::default();
    overlay.add_ring(Layer::Subject, corners);
    let wrongly_wound = overlay.select(|cover| !matches!(cover.subject, 0 | 1), &mut NoTrace);
    let border = wrongly_wound.rings().next()?;
    let touch_on_border = border.iter().find(|corner| touches.binary_search(corner).is_ok());
    Some(touch_on_border.copied().unwrap_or(first_touch))
}
