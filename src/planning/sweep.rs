//! The area that a body sweeps in a turn about its reference point.
//!
//! A place is swept if the body covers it at first, or if an edge that leads the turn passes over
//! it. An edge leads on one side of its point nearest to the pivot, and there each of its points
//! keeps a radius of its own, so what it sweeps is bounded by the edge before, the edge after and two
//! arcs. The outer arc is replaced by tangents and the inner by chords, which only adds area.

use glam::DVec2;

use super::body::Body;
use crate::geometry::{
    ConvexPolygon, NoTrace, Point, PolygonSet, Rotation, convex_pieces, ring, union_all,
};

/// The most that is added, in ticks. A turn with 1,000 to spare must be found.
const EXCESS: f64 = 800.0;
/// A small robot gets less: this share of an arc's radius.
const EXCESS_SHARE: f64 = 0.01;

/// A body that covers the turn from angle 0 to `degrees`.
pub(super) fn swept(body: &Body, degrees: f64) -> Body {
    let pieces = convex_pieces(&body.0);
    let rings = pieces.iter().flat_map(|piece| rings_of(piece, degrees));
    let areas = rings.map(PolygonSet::inside);
    Body(union_all(areas, &mut NoTrace))
}

/// The piece itself, and what each leading edge sweeps. They share corners, so they leave no slit.
fn rings_of(piece: &ConvexPolygon, degrees: f64) -> Vec<Vec<Point>> {
    let (mut rings, mut before) = (Vec::new(), Vec::new());
    for edge in ring::edges(piece.corners()) {
        let (far, near) = (edge.from.to_ticks(), edge.nearest_to(DVec2::ZERO));
        before.extend([far, near]);
        if near != far {
            let (outer, inner) = (Arc::new(far, degrees), Arc::new(near, degrees));
            rings.push(on_grid(outer.tangents().chain(inner.chords().rev())));
        }
    }
    rings.push(on_grid(before));
    rings
}

fn on_grid(places: impl IntoIterator<Item = DVec2>) -> Vec<Point> {
    places.into_iter().flat_map(Point::nearest).collect()
}

/// The way of one point, cut into equal parts.
#[derive(Clone, Copy)]
struct Arc {
    start: DVec2,
    degrees: f64,
    parts: u32,
}

impl Arc {
    fn new(start: DVec2, degrees: f64) -> Self {
        let excess_share = EXCESS_SHARE.min(EXCESS / start.length());
        let widest_part = 2.0 * (1.0 / (1.0 + excess_share)).acos().to_degrees();
        Self { start, degrees, parts: (degrees / widest_part).ceil() as u32 }
    }

    fn after(self, parts: f64) -> DVec2 {
        Rotation::by_degrees(self.degrees * (parts / f64::from(self.parts))).apply(self.start)
    }

    fn chords(self) -> impl DoubleEndedIterator<Item = DVec2> {
        (0..=self.parts).map(move |part| self.after(part.into()))
    }

    fn tangents(self) -> impl Iterator<Item = DVec2> {
        let stretch = 1.0 / (self.degrees / f64::from(2 * self.parts)).to_radians().cos();
        let corners = (0..self.parts).map(move |part| self.after(f64::from(part) + 0.5) * stretch);
        [self.start].into_iter().chain(corners).chain([self.after(self.parts.into())])
    }
}
