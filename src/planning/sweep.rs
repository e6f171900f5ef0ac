//! The area that a body sweeps in a turn about its reference point.
//!
//! A point is swept if the body covers it at first, or if an edge that leads the turn passes over
//! it. An edge leads on one side of its point nearest to the pivot. So the outline keeps its trailing
//! parts, turns its leading parts, and joins them by arcs, which gives one cycle that winds round just
//! the swept area and has no seam to crack. Outer arcs are replaced by tangents and inner ones by
//! chords, which only adds area.

use glam::DVec2;

use super::body::Body;
use crate::geometry::{Layer, NoTrace, Overlay, Point, Rotation, ring};

/// The most that is added, in ticks. A turn with 1,000 to spare must be found.
const EXCESS: f64 = 800.0;
/// A small robot gets less: this fraction of an arc's radius.
const RELATIVE_EXCESS: f64 = 0.01;

/// A body that covers the turn from angle 0 to `degrees`.
pub(super) fn swept(body: &Body, degrees: f64) -> Body {
    let mut overlay = Overlay::default();
    overlay.add_rings(Layer::Subject, body.0.rings().map(|ring| cycle(ring, degrees)));
    Body(overlay.subject(&mut NoTrace))
}

fn cycle(ring: &[Point], degrees: f64) -> Vec<Point> {
    // The start of each part along which the radius is monotone, and whether it falls and so leads.
    let mut parts: Vec<(DVec2, bool)> = Vec::new();
    for edge in ring::edges(ring) {
        let [falls, rises] =
            [edge, edge.reversed()].map(|edge| edge.direction().dot(edge.from.to_vector()) < 0);
        parts.push((edge.from.to_ticks(), falls));
        parts.extend((falls && rises).then(|| (edge.nearest_to(DVec2::ZERO), false)));
    }
    let mut cycle = Vec::new();
    let mut led = parts.last().is_some_and(|&(_, leads)| leads);
    for (start, leads) in parts {
        let arc = Arc::new(start, degrees);
        match (std::mem::replace(&mut led, leads), leads) {
            (false, false) => cycle.push(start),
            (false, true) => cycle.extend(arc.tangents()),
            (true, true) => cycle.push(arc.after(arc.parts.into())),
            (true, false) => cycle.extend(arc.chords().rev()),
        }
    }
    cycle.into_iter().flat_map(Point::nearest).collect()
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
        let excess = RELATIVE_EXCESS.min(EXCESS / start.length());
        let widest_part = 2.0 * (1.0 / (1.0 + excess)).acos().to_degrees();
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
