//! Arcs as paths with many short sides.

use std::cmp::Ordering;
use std::f64::consts::TAU;

use glam::DVec2;

use super::figure::{Figure, Placed};
use crate::geometry::{Arc, Point, Segment, orient};

/// The sides in which a whole circle is drawn.
const CIRCLE_SIDES: f64 = 96.0;

impl Figure {
    pub(super) fn circle(centre: impl Placed, radius: f64) -> Self {
        turned(centre.position(), centre.position() + DVec2::X * radius, TAU)
    }

    /// Through three points. If they lie on a line, it is that line.
    pub(super) fn circle_through([a, b, c]: [Point; 3]) -> Self {
        match centre_of(Arc::new(a, b, c)) {
            Some(centre) => turned(centre, a.position(), TAU),
            None => Self::line(Segment::new(a, c)),
        }
    }

    pub(super) fn arc(arc: Arc) -> Self {
        let is_clockwise = orient(arc.from, arc.through, arc.to).is_lt();
        match centre_of(arc) {
            Some(centre) if arc.is_circle() => turned(centre, arc.from.position(), TAU),
            _ => Self::part_of_arc(
                arc,
                if is_clockwise { [arc.to, arc.from] } else { [arc.from, arc.to] },
            ),
        }
    }

    /// Counter-clockwise from one of its points to another.
    pub(super) fn part_of_arc(arc: Arc, [from, to]: [Point; 2]) -> Self {
        let Some(centre) = centre_of(arc) else { return Segment::new(from, to).into() };
        let [start, end] = [from, to].map(|it| (it.position() - centre).to_angle());
        turned(centre, from.position(), (end - start).rem_euclid(TAU))
    }
}

/// `None` if the arc is straight.
pub(super) fn centre_of(arc: Arc) -> Option<DVec2> {
    let [from, through, to] = [arc.from, arc.through, arc.to].map(Placed::position);
    let (u, v) = (through - from, to - from);
    match orient(arc.from, arc.through, arc.to) {
        Ordering::Equal => arc.is_circle().then(|| from.midpoint(through)),
        _ => Some(
            from + (v * u.length_squared() - u * v.length_squared()).perp()
                / (-2.0 * u.perp_dot(v)),
        ),
    }
}

fn turned(centre: DVec2, from: DVec2, radians: f64) -> Figure {
    let sides = (radians / TAU * CIRCLE_SIDES).max(16.0) as u32;
    let turn = |nth| DVec2::from_angle(radians * f64::from(nth) / f64::from(sides));
    Figure::path((0..=sides).map(|nth| centre + turn(nth).rotate(from - centre)))
}
