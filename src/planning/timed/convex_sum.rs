//! When two convex shapes that slide evenly collide.
//!
//! They overlap while their relative position lies in the Minkowski sum of one and the mirrored other.
//! That position is affine in the times that each has been under way, so the pairs of times at which
//! they overlap are a convex set, and the departures that lead to a collision are one interval. Its
//! ends lie where one of the two starts or stops, or at a support point of the sum. O(m) for m corners.

use glam::DVec2;

use crate::geometry::{NoTrace, Point, convex_hull};

/// In ticks. The sums of neighbouring pieces overlap by this, so no wall slips in along their seam.
const OVERLAP: f64 = 0.01;

/// A convex polygon, a segment or a point, with a radius round it.
#[derive(Debug)]
pub(super) struct ConvexSum {
    corners: Vec<DVec2>,
    radius: f64,
    /// The outward normals and offsets of half-planes. With a disc at each corner they cover the sum.
    sides: Vec<(DVec2, f64)>,
}

/// An even slide, or a stand. Only a stand may last for ever.
#[derive(Clone, Copy, Debug)]
pub(super) struct Slide {
    pub from: DVec2,
    pub velocity: DVec2,
    pub duration: f64,
}

impl Slide {
    pub fn between(from: Point, to: Point, duration: f64) -> Self {
        let shift = to.to_ticks() - from.to_ticks();
        let velocity = if from == to { DVec2::ZERO } else { shift / duration };
        Self { from: from.to_ticks(), velocity, duration }
    }

    pub fn position_after(self, time: f64) -> DVec2 {
        if self.velocity == DVec2::ZERO { self.from } else { self.from + self.velocity * time }
    }
}

impl ConvexSum {
    /// Where `own` overlaps `other`, relative to it, if they have so much radius between them.
    pub fn new(own: &[Point], other: &[Point], radius: f64) -> Self {
        let differences =
            other.iter().flat_map(|b| own.iter().map(|a| b.to_ticks() - a.to_ticks()));
        let differences = Vec::from_iter(differences.flat_map(Point::nearest));
        let hull = convex_hull(&differences, &mut NoTrace);
        let corners = Vec::from_iter(hull.iter().map(|corner| corner.to_ticks()));
        let mut sides = Vec::new();
        for index in (0..corners.len()).filter(|_| corners.len() > 1) {
            let [before, corner, after] = [0, 1, 2].map(|it| corners[(index + it) % corners.len()]);
            let (arriving, leaving) = ((corner - before).normalize(), (after - corner).normalize());
            let on_side = corner - arriving.perp() * radius;
            let bevel = (arriving - leaving).try_normalize().filter(|_| radius > 0.0);
            let normals = bevel.into_iter().chain([-arriving.perp()]);
            sides.extend(normals.map(|normal| (normal, normal.dot(on_side) + OVERLAP)));
        }
        Self { corners, radius, sides }
    }

    /// The least and the most by which `own` may start later than `other` and collide with it.
    pub fn colliding_delays(&self, own: Slide, other: Slide) -> Option<[f64; 2]> {
        let (offset, u, w) = (own.from - other.from, own.velocity, other.velocity);
        if w == DVec2::ZERO {
            let [enters, leaves] = self.chord(offset, u, own.duration)?;
            return Some([-leaves, other.duration - enters]);
        } else if u == DVec2::ZERO {
            let [enters, leaves] = self.chord(offset, -w, other.duration)?;
            return Some([enters - own.duration, leaves]);
        }
        let (mut least, mut most) = (f64::INFINITY, f64::NEG_INFINITY);
        let mut include = |delay: f64| (least, most) = (least.min(delay), most.max(delay));
        for s in [0.0, own.duration] {
            let chord = self.chord(offset + u * s, -w, other.duration);
            chord.into_iter().flatten().for_each(|t| include(t - s));
        }
        for t in [0.0, other.duration] {
            let chord = self.chord(offset - w * t, u, own.duration);
            chord.into_iter().flatten().for_each(|s| include(t - s));
        }
        let determinant = u.perp_dot(w);
        if determinant != 0.0 {
            let across = (u - w).perp().normalize();
            for direction in [across, -across] {
                let way = self.support(direction) - offset;
                let (s, t) = (way.perp_dot(w) / determinant, way.perp_dot(u) / determinant);
                if (0.0..=own.duration).contains(&s) && (0.0..=other.duration).contains(&t) {
                    include(t - s);
                }
            }
        }
        (least <= most).then_some([least, most])
    }

    fn support(&self, direction: DVec2) -> DVec2 {
        let farther = |a: DVec2, b: DVec2| if b.dot(direction) > a.dot(direction) { b } else { a };
        self.corners.iter().copied().reduce(farther).unwrap_or_default() + direction * self.radius
    }

    /// The first and the last time, up to `duration`, at which a moving point is inside.
    fn chord(&self, from: DVec2, velocity: DVec2, duration: f64) -> Option<[f64; 2]> {
        let discs = self.corners.iter().filter(|_| self.radius > 0.0);
        let chords = discs.filter_map(|&centre| disc_chord(from - centre, velocity, self.radius));
        let [first, last] = chords
            .chain(self.polygon_chord(from, velocity))
            .reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])?;
        (first < duration && last > 0.0).then(|| [first.max(0.0), last.min(duration)])
    }

    fn polygon_chord(&self, from: DVec2, velocity: DVec2) -> Option<[f64; 2]> {
        let (mut first, mut last) = (f64::NEG_INFINITY, f64::INFINITY);
        for &(normal, offset) in &self.sides {
            let (depth, rate) = (offset - normal.dot(from), normal.dot(velocity));
            if rate > 0.0 {
                last = last.min(depth / rate);
            } else if rate < 0.0 {
                first = first.max(depth / rate);
            } else if depth <= 0.0 {
                return None;
            }
        }
        (first < last && !self.sides.is_empty()).then_some([first, last])
    }
}

fn disc_chord(from: DVec2, velocity: DVec2, radius: f64) -> Option<[f64; 2]> {
    let square = velocity.length_squared();
    if square == 0.0 {
        let is_inside = from.length_squared() < radius * radius;
        return is_inside.then_some([f64::NEG_INFINITY, f64::INFINITY]);
    }
    let discriminant = radius * radius * square - from.perp_dot(velocity).powi(2);
    (discriminant > 0.0).then(|| {
        let (middle, half) = (-from.dot(velocity), discriminant.sqrt());
        [(middle - half) / square, (middle + half) / square]
    })
}
