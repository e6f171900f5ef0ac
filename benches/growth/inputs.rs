//! Seeded input of any size, whose output grows in proportion.

use std::f64::consts::TAU;

use fastrand::Rng;
use wiggle_room::geometry::{FillRule, NoTrace, Point, PolygonSet, Segment};

use super::QUERIES;

const UNIT: i32 = 100_000;

fn polar(radius: f64, turns: f64) -> Point {
    Point::from_units(radius * (TAU * turns).cos(), radius * (TAU * turns).sin()).unwrap()
}

/// In a square that gives each a square unit.
pub fn scattered(n: usize, seed: u64) -> Vec<Point> {
    let (mut random, side) = (Rng::with_seed(seed), (n as f64).sqrt() as i32 * UNIT);
    (0..n).map(|_| Point::new(random.i32(0..side), random.i32(0..side))).collect()
}

/// Each is a corner of their hull, for n up to 50,000.
pub fn on_a_circle(n: usize, shift: f64) -> Vec<Point> {
    let offset = Point::from_units(shift, 0.0).unwrap() - Point::ORIGIN;
    (0..n).map(|nth| polar(4000.0, nth as f64 / n as f64) + offset).collect()
}

/// Every one bounds their intersection. They come in no order.
pub fn tangents(n: usize) -> Vec<Segment> {
    let corners = on_a_circle(n, 0.0);
    let mut lines: Vec<Segment> =
        (0..n).map(|nth| Segment::new(corners[nth], corners[(nth + 1) % n])).collect();
    Rng::with_seed(1).shuffle(&mut lines);
    lines
}

/// About a unit long, so each meets a few others.
pub fn short_segments(n: usize, direction: impl Fn(&mut Rng) -> f64) -> Vec<Segment> {
    let mut random = Rng::with_seed(2);
    let segment = |from: Point| {
        Segment::new(from, from + (polar(1.5, direction(&mut random)) - Point::ORIGIN))
    };
    scattered(n, 1).into_iter().map(segment).collect()
}

/// A ring of n corners with teeth of a fixed size. Two of other phases cross about n times.
pub fn cog(n: usize, phase: f64) -> PolygonSet {
    let radius = n as f64 / 100.0;
    let corner =
        |nth: usize| polar(radius + 0.1 * (nth % 2) as f64, (nth as f64 + phase) / n as f64);
    filled((0..n).map(corner).collect())
}

pub fn filled(ring: Vec<Point>) -> PolygonSet {
    PolygonSet::fill([ring], FillRule::NonZero, &mut NoTrace)
}

/// Points that have grown by one pentagon, in no order.
pub fn grown_points(n: usize) -> Vec<PolygonSet> {
    let grown = |centre: Point| {
        (0..5).map(|nth| centre + (polar(0.6, f64::from(nth) / 5.0) - Point::ORIGIN)).collect()
    };
    scattered(n, 3).into_iter().map(grown).map(filled).collect()
}

/// Spread over the square of [`scattered`] for n points.
pub fn probes(n: usize) -> Vec<Point> {
    let (mut random, side) = (Rng::with_seed(9), (n as f64).sqrt() as i32 * UNIT);
    (0..QUERIES).map(|_| Point::new(random.i32(0..side), random.i32(0..side))).collect()
}

/// The point that lies so many units to the right and up.
pub fn beyond(point: Point, units: f64) -> Point {
    point + (Point::from_units(units, units).unwrap() - Point::ORIGIN)
}
