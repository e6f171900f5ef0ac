//! A convex region as its two envelopes.

use super::ExtendedPoint;
use super::Line;
use super::slabs;

use std::mem::replace;
use std::ops::Range;

use crate::geometry::{Hull, NoTrace, Point, Rect, Segment, Step, Trace, ring};

/// A half-plane intersection.
///
/// What some half-planes have in common: an area, which may be unbounded, or a line, a ray, a segment,
/// a point or nothing. Its border belongs to it. Every decision about it is exact.
///
/// ```
/// use wiggle_room::geometry::{ConvexRegion, NoTrace, Point, Segment};
///
/// let line = |a, b, c, d| Segment::new(Point::from_units(a, b).unwrap(), Point::from_units(c, d).unwrap());
/// let lines = [line(0., 0., 1., 0.), line(0., 1., 0., 0.), line(3., 0., 2., 1.), line(9., 0., 9., 1.)];
/// let region = ConvexRegion::by_duality(&lines, &mut NoTrace);
/// assert_eq!(region.corners(), [[0., 0.], [3., 0.], [0., 3.]]);
/// assert!(!ConvexRegion::by_halving(&lines[..2], &mut NoTrace).is_bounded());
/// ```
#[doc(alias = "half-plane intersection")]
#[derive(Clone, Debug)]
pub struct ConvexRegion {
    /// Each envelope from left to right.
    floors: Vec<Line>,
    ceilings: Vec<Line>,
    /// Its least and its greatest point, unless it is empty.
    span: Option<[ExtendedPoint; 2]>,
}

impl ConvexRegion {
    const EMPTY: Self = Self { floors: Vec::new(), ceilings: Vec::new(), span: None };

    /// Half-plane intersection by divide and conquer.
    ///
    /// The intersection of the half-planes, by intersecting those of each half. O(n log n). A segment
    /// of no length rules nothing out.
    #[doc(alias = "divide and conquer")]
    pub fn by_halving(lines: &[Segment], trace: &mut impl Trace) -> Self {
        Self::of_part(lines, 0..lines.len(), trace)
    }

    /// The same points as a hull. O(n).
    pub fn of_hull(hull: &Hull) -> Self {
        let mut lines: Vec<Segment> = ring::edges(hull.corners()).collect();
        if let [only] | [only, _] = *hull.corners() {
            // The edges of a flat hull leave its ends open.
            let last = hull.corners()[hull.corners().len() - 1];
            lines.extend(sides_of(Rect::new(only, last)));
            return Self::by_duality(&lines, &mut NoTrace);
        }
        let (floors, mut ceilings): (Vec<_>, Vec<_>) =
            lines.iter().map(|&it| Line::along(it)).partition(|it| it.is_floor());
        ceilings.reverse();
        if lines.is_empty() { Self::EMPTY } else { Self::between(&floors, &ceilings) }
    }

    /// From its envelopes, each from left to right.
    pub(crate) fn between(floors: &[Line], ceilings: &[Line]) -> Self {
        between_envelopes(floors, ceilings, &mut NoTrace)
    }

    /// What both hold, by walking the slabs between their corners. O(n + m).
    pub fn intersection(&self, other: &Self, trace: &mut impl Trace) -> Self {
        if self.is_empty() || other.is_empty() {
            return Self::EMPTY;
        }
        let floors = slabs::tighter(&self.floors, &other.floors, trace);
        let ceilings = slabs::tighter(&self.ceilings, &other.ceilings, trace);
        between_envelopes(&floors, &ceilings, trace)
    }

    /// Whether it holds no point at all.
    pub fn is_empty(&self) -> bool {
        self.span.is_none()
    }

    /// Whether some box holds it.
    pub fn is_bounded(&self) -> bool {
        let is_closed = !self.floors.is_empty() && !self.ceilings.is_empty();
        self.span.is_none_or(|span| {
            is_closed && matches!(span, [ExtendedPoint::At(_), ExtendedPoint::At(_)])
        })
    }

    /// Whether the point lies inside or on the border. O(n).
    pub fn contains(&self, point: Point) -> bool {
        !self.is_empty() && self.lines().all(|line| line.side_of(point).is_ge())
    }

    /// Its corners in units. If it is bounded, they run counter-clockwise from the least, and fewer than
    /// three mean that it is flat.
    pub fn corners(&self) -> Vec<[f64; 2]> {
        let Some([least, greatest]) = self.span else { return Vec::new() };
        let within = |chain| slabs::corners(chain).filter(|&it| least < it && it < greatest);
        let mut corners: Vec<ExtendedPoint> =
            [least].into_iter().chain(within(&self.floors)).collect();
        corners.extend([greatest].into_iter().chain(within(&self.ceilings).rev()));
        corners.dedup();
        corners
            .iter()
            .filter(|it| matches!(it, ExtendedPoint::At(_)))
            .map(|it| it.to_units())
            .collect()
    }

    /// What it has within a box. O(n).
    pub fn clipped(&self, frame: Rect) -> Self {
        self.intersection(&Self::of_hull(&Hull::around(&frame.corners())), &mut NoTrace)
    }

    /// The lines along which its border runs for more than a point, each with the left and the right end
    /// of that part. The floors come first.
    pub(crate) fn sides(&self) -> impl Iterator<Item = (Line, [ExtendedPoint; 2])> {
        let [least, greatest] = self.span.unwrap_or([ExtendedPoint::FarLeft; 2]);
        let sides = [&self.floors, &self.ceilings].into_iter().flat_map(move |chain| {
            let ends =
                slabs::corners(chain).chain([greatest]).map(move |it| it.clamp(least, greatest));
            let parts = ends.scan(least, |left, right| Some([replace(left, right), right]));
            chain.iter().copied().zip(parts)
        });
        sides.filter(|(_, [left, right])| left < right)
    }

    pub(super) fn lines(&self) -> impl Iterator<Item = Line> {
        self.floors.iter().chain(&self.ceilings).copied()
    }

    fn of_part(lines: &[Segment], part: Range<usize>, trace: &mut impl Trace) -> Self {
        let Range { start, end } = part;
        if end - start <= 1 {
            return Self::by_duality(&lines[start..end], &mut NoTrace);
        }
        let middle = start.midpoint(end);
        let [first, second] =
            [start..middle, middle..end].map(|it| Self::of_part(lines, it, trace));
        trace.record(Step::Merge { start, middle, end });
        first.intersection(&second, trace)
    }
}

/// Lines along the sides of a box, even of a flat one.
fn sides_of(frame: Rect) -> [Segment; 4] {
    let across = |x, [from, to]: [i32; 2]| Segment::new(Point::new(x, from), Point::new(x, to));
    let along = |y, [from, to]: [i32; 2]| Segment::new(Point::new(from, y), Point::new(to, y));
    let Rect { min, max } = frame;
    [along(min.y, [0, 1]), across(max.x, [0, 1]), along(max.y, [1, 0]), across(min.x, [1, 0])]
}

/// What lies above one envelope and below the other.
pub(super) fn between_envelopes(
    floors: &[Line],
    ceilings: &[Line],
    trace: &mut impl Trace,
) -> ConvexRegion {
    let mut region = ConvexRegion::EMPTY;
    slabs::walk([floors, ceilings], trace, |slab, trace| {
        let Some([least, greatest]) = slabs::open_part(&slab) else { return };
        trace.record(Step::Open([least, greatest].map(|it| it.to_units()[0])));
        region.span = Some([region.span.map_or(least, |span| span[0]), greatest]);
        for (chain, line) in [&mut region.floors, &mut region.ceilings].into_iter().zip(slab.lines)
        {
            chain.extend(line.filter(|line| chain.last() != Some(line)));
        }
    });
    region
}
