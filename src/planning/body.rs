//! What the planner moves: the robot, a little shrunk, in convex pieces.
//!
//! The tolerance is 100 ticks. Shrinking takes at least 20 of them, so that rounding never closes
//! an exact fit, and at most 70, which leaves 30 for rounding and for [`NUDGE`](super::space::NUDGE).

use std::f64::consts::{PI, TAU};

use glam::DVec2;

use crate::geometry::{
    ConvexPolygon, FillRule, Layer, NoTrace, Outline, Point, PolygonSet, Rect, Rotation,
    convex_pieces, overlay_for_sum,
};

/// The least that the robot is shrunk by, in ticks.
const MARGIN: i32 = 20;
/// The most that a disc is shrunk by, in the middle of a side of its polygon.
const DISC_MARGIN: f64 = 70.0;

/// Convex pieces around the reference point. There is at least one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Body {
    pieces: Vec<ConvexPolygon>,
}

impl Body {
    /// A regular polygon just inside a disc, whose radius is in ticks.
    pub(super) fn in_disc(radius: f64) -> Option<Self> {
        // A tick on either side is kept for rounding the corners.
        let (outer, inner) = (radius - f64::from(MARGIN + 1), radius - DISC_MARGIN + 1.0);
        let sides = ((PI / (inner / outer).acos()).ceil() as usize).next_multiple_of(4);
        let corner = |index| DVec2::from_angle(TAU * index as f64 / sides as f64) * outer;
        let corners: Vec<Point> = (0..sides).map(corner).flat_map(Point::nearest).collect();
        Self::from_pieces(ConvexPolygon::around(&corners))
    }

    /// What is left of an outline when a small square has run along its edges.
    pub(super) fn in_outline(outline: &Outline) -> Option<Self> {
        let corner = Point::new(MARGIN, MARGIN);
        let square = ConvexPolygon::around(&Rect::new(-corner, corner).corners())?;
        let forward = outline.corners();
        let backward: Vec<Point> = forward.iter().rev().copied().collect();
        let mut overlay = overlay_for_sum(&[forward, &backward], &[square], &mut NoTrace).ok()?;
        overlay.add_ring(Layer::Clip, forward);
        let core = overlay.select(|cover| cover.clip > 0 && cover.subject == 0, &mut NoTrace);

        // Rounding may dent a convex core by a tick, which is no reason to cut it up.
        let whole = PolygonSet::fill([forward], FillRule::NonZero, &mut NoTrace);
        match convex_pieces(&whole).len() {
            1 => Self::from_pieces(ConvexPolygon::around(&core.into_rings().concat())),
            _ => Self::from_pieces(convex_pieces(&core)),
        }
    }

    pub(super) fn from_pieces(pieces: impl IntoIterator<Item = ConvexPolygon>) -> Option<Self> {
        let pieces: Vec<ConvexPolygon> = pieces.into_iter().collect();
        (!pieces.is_empty()).then_some(Self { pieces })
    }

    pub(super) fn pieces(&self) -> &[ConvexPolygon] {
        &self.pieces
    }

    pub(super) fn bounds(&self) -> Rect {
        let bounds = self.pieces.iter().map(ConvexPolygon::bounds).reduce(Rect::union);
        bounds.expect("a body has a piece")
    }

    /// Turned counter-clockwise about the reference point.
    pub(super) fn turned(&self, degrees: f64) -> Self {
        let rotation = Rotation::by_degrees(degrees);
        let turn = |piece: &ConvexPolygon| {
            let places = piece.corners().iter().map(|corner| rotation.apply(corner.to_ticks()));
            let mut corners: Vec<Point> = places.flat_map(Point::nearest).collect();
            ConvexPolygon::around(&corners).or_else(|| {
                // Rounding has flattened a sliver, which must still stop at walls.
                let first = *corners.first()?;
                corners.extend([(1, 0), (0, 1)].map(|(x, y)| first + Point::new(x, y).to_vector()));
                ConvexPolygon::around(&corners)
            })
        };
        Self::from_pieces(self.pieces.iter().filter_map(turn)).expect("a turn keeps every piece")
    }
}
