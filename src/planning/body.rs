//! What the planner moves: the robot, a little shrunk.
//!
//! The tolerance is 100 ticks. Shrinking takes at least 20 of them, so that rounding never closes
//! an exact fit, and at most 70, which leaves 30 for rounding and for [`NUDGE`](super::space::NUDGE).

use std::f64::consts::{PI, TAU};

use glam::DVec2;

use super::Pose;
use crate::geometry::{
    ConvexPolygon, FillRule, Layer, NoTrace, Outline, Point, PolygonSet, Rect, Segment,
    minkowski_sum, overlay_for_sum,
};

/// The least that the robot is shrunk by, in ticks.
const MARGIN: i32 = 20;
/// The most that a disc is shrunk by, in the middle of a side of its polygon.
const DISC_MARGIN: f64 = 70.0;

/// In ticks. An inscribed polygon must be large beside the rounding and the nudge.
const LEAST_INRADIUS: f64 = 300.0;
/// The fraction of its diameter that a body may lose to have fewer corners.
const SIMPLIFICATION: f64 = 0.001;

/// An area around the reference point. Somewhere it is many ticks thick, so rounding never leaves
/// nothing of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Body(pub(super) PolygonSet);

impl Body {
    /// A regular polygon just inside a disc, whose radius is in ticks.
    pub(super) fn in_disc(radius: f64) -> Option<Self> {
        // A tick on either side is kept for rounding the corners.
        let (outer, inner) = (radius - f64::from(MARGIN + 1), radius - DISC_MARGIN + 1.0);
        let sides = ((PI / (inner / outer).acos()).ceil() as usize).next_multiple_of(4);
        Self::regular(sides, outer, 0.0)
    }

    /// Its first corner lies `phase` sides past the x axis.
    fn regular(sides: usize, radius: f64, phase: f64) -> Option<Self> {
        let corner =
            |index| DVec2::from_angle(TAU * (index as f64 + phase) / sides as f64) * radius;
        let corners: Vec<Point> = (0..sides).map(corner).flat_map(Point::nearest).collect();
        Self::convex(&corners)
    }

    /// `None` if the outline is too thin to shrink.
    pub(super) fn in_outline(outline: &Outline) -> Option<Self> {
        eroded(outline, 2 * MARGIN)?;
        let core = eroded(outline, MARGIN)?;
        // Rounding may dent a convex core by a tick, and convex sums are the quickest.
        match is_convex(&PolygonSet::inside(outline.corners())) {
            true => Self::convex(&core.into_rings().concat()),
            false => Some(Self(core)),
        }
    }

    /// All of an outline and a few ticks more, unless this body lies evenly within it, as a box's
    /// does. Shrinking takes far more off a sharp tip than off a side, which would skew every gap.
    pub(super) fn whole_if_blunted(&self, outline: &Outline) -> Option<Self> {
        let whole = overlay_for_sum(&[vec![outline.corners()]], &square(3)?, &mut NoTrace).ok()?;
        let whole = whole.subject(&mut NoTrace);
        let regrown = minkowski_sum(&self.0, &square(MARGIN + 5)?, &mut NoTrace).ok()?;
        (!whole.difference(&regrown, &mut NoTrace).is_empty()).then_some(Self(whole))
    }

    /// A regular polygon that lies within this body at every angle, if the reference point lies well
    /// inside. A square has its sides along the axes, and any other its corners.
    pub(super) fn inscribed(&self, sides: usize) -> Option<Self> {
        let gaps = self.0.edges().map(|edge| edge.distance_to(DVec2::ZERO));
        let radius = gaps.fold(f64::INFINITY, f64::min) - f64::from(MARGIN);
        // Walls stand in for solids only against a body that is in one piece.
        let is_inside = self.0.polygons().len() == 1 && self.0.contains(Point::ORIGIN);
        let phase = if sides == 4 { 0.5 } else { 0.0 };
        (is_inside && radius > LEAST_INRADIUS).then(|| Self::regular(sides, radius, phase))?
    }

    /// For a convex body, one with few corners that lies within it at each of some angles.
    pub(super) fn common_to(&self, angles: impl Iterator<Item = f64>) -> Option<Self> {
        let common = |a: PolygonSet, b| a.intersection(&b, &mut NoTrace);
        let all = is_convex(&self.0).then(|| angles.map(|angle| self.turned(angle).0))?;
        let Self(all) = Self::convex(&all.reduce(common)?.into_rings().concat())?;
        let (corners, size) = (all.rings().next()?, all.bounds()?);
        let tolerance = SIMPLIFICATION * size.min.distance(size.max);
        let (mut kept, mut first) = (vec![corners[0]], 0);
        for last in 2..=corners.len() {
            let chord = Segment::new(corners[first], corners[last % corners.len()]);
            if corners[first..last].iter().any(|it| chord.distance_to(it.to_ticks()) > tolerance) {
                first = last - 1;
                kept.push(corners[first]);
            }
        }
        Self::convex(&kept)
    }

    pub(super) fn corner_count(&self) -> usize {
        self.0.rings().map(<[Point]>::len).sum()
    }

    /// Turned counter-clockwise about the reference point.
    pub(super) fn turned(&self, degrees: f64) -> Self {
        let pose = Pose::new(Point::ORIGIN, degrees);
        let rings: Vec<Vec<Point>> = self.0.rings().map(|ring| pose.carry(ring)).collect();
        let convex = is_convex(&self.0).then(|| Self::convex(&rings[0])).flatten();
        convex.unwrap_or_else(|| Self(PolygonSet::fill(rings, FillRule::NonZero, &mut NoTrace)))
    }

    /// Where the reference point may be with the whole body inside a rectangle, if that has an area.
    pub(super) fn positions_within(&self, bounds: Rect) -> Option<Rect> {
        let extent = self.0.bounds()?;
        let min = bounds.min.checked_add(-extent.min.to_vector()).ok()?;
        let max = bounds.max.checked_add(-extent.max.to_vector()).ok()?;
        (min.x < max.x && min.y < max.y).then(|| Rect::new(min, max))
    }

    fn convex(corners: &[Point]) -> Option<Self> {
        ConvexPolygon::around(corners).map(|hull| Self(hull.into()))
    }
}

fn is_convex(shape: &PolygonSet) -> bool {
    matches!(shape.polygons(), [only] if only.to_convex().is_some())
}

/// What is left of an outline, if anything, when a square has run along its edges.
fn eroded(outline: &Outline, half_side: i32) -> Option<PolygonSet> {
    let square = square(half_side)?;
    let forward = outline.corners();
    let backward: Vec<Point> = forward.iter().rev().copied().collect();
    let mut overlay = overlay_for_sum(&[vec![forward, &backward]], &square, &mut NoTrace).ok()?;
    overlay.add_ring(Layer::Clip, forward);
    let core = overlay.only(Layer::Clip, &mut NoTrace);
    (!core.is_empty()).then_some(core)
}

fn square(half_side: i32) -> Option<PolygonSet> {
    let corner = Point::new(half_side, half_side);
    ConvexPolygon::around(&Rect::new(-corner, corner).corners()).map(PolygonSet::from)
}
