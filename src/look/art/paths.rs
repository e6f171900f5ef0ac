//! Simple paths, and what is done to any path. Rounding is harmless here: art decides nothing.

use std::f64::consts::{FRAC_PI_2, TAU};

use glam::DVec2;

use super::picture::Path;

/// The most that an arc turns from one point to the next, in radians.
const ARC_STEP: f64 = 0.4;

pub(crate) fn circle(middle: DVec2, radius: f64, sides: u32) -> Path {
    let corner = |nth| middle + radius * DVec2::from_angle(TAU * f64::from(nth) / f64::from(sides));
    (0..sides).map(corner).collect()
}

/// Counter-clockwise, with so many edges at each corner.
pub(crate) fn rounded_box(min: DVec2, max: DVec2, radius: f64, edges: u32) -> Path {
    let radius = radius.min((max - min).min_element() / 2.0).max(0.0);
    let (low, high) = (min + radius, max - radius);
    let middles = [high, DVec2::new(low.x, high.y), low, DVec2::new(high.x, low.y)];
    if radius == 0.0 {
        return middles.into();
    }
    let corner = |(quarter, middle): (u32, DVec2)| {
        let angle = move |nth| FRAC_PI_2 * (f64::from(quarter) + f64::from(nth) / f64::from(edges));
        (0..=edges).map(move |nth| middle + radius * DVec2::from_angle(angle(nth)))
    };
    (0..).zip(middles).flat_map(corner).collect()
}

pub(crate) fn closed(ring: &[DVec2]) -> Path {
    ring.iter().chain(ring.first()).copied().collect()
}

pub(super) fn shifted(path: &[DVec2], by: DVec2) -> Path {
    path.iter().map(|&point| point + by).collect()
}

pub(crate) fn extent(points: impl IntoIterator<Item = DVec2>) -> (DVec2, DVec2) {
    let nothing = (DVec2::INFINITY, DVec2::NEG_INFINITY);
    points.into_iter().fold(nothing, |(min, max), point| (min.min(point), max.max(point)))
}

/// Paths that overlap in one mark must wind alike, or they would cancel.
pub(super) fn counter_clockwise(mut ring: Path) -> Path {
    let next = ring.iter().cycle().skip(1);
    if ring.iter().zip(next).map(|(a, &b)| a.perp_dot(b)).sum::<f64>() < 0.0 {
        ring.reverse();
    }
    ring
}

pub(super) fn distance_to_edge(point: DVec2, [from, to]: [DVec2; 2]) -> f64 {
    let along = to - from;
    let t = (point - from).dot(along) / along.length_squared().max(f64::MIN_POSITIVE);
    point.distance(from + along * t.clamp(0.0, 1.0))
}

/// Without the points that lie within the tolerance of a chord.
pub(super) fn thinned(path: &[DVec2], tolerance: f64) -> Path {
    let (mut kept, mut anchor) = (Vec::new(), 0);
    for index in 0..path.len() {
        let strays = |&next: &DVec2| {
            let is_far = |&it: &DVec2| distance_to_edge(it, [path[anchor], next]) > tolerance;
            path[anchor..=index].iter().any(is_far)
        };
        if index == 0 || path.get(index + 1).is_none_or(strays) {
            kept.push(path[index]);
            anchor = index;
        }
    }
    kept
}

/// Overlapping polygons that cover what a stroke of the path does.
pub(super) fn stroke_outline(path: &[DVec2], radius: f64) -> Vec<Path> {
    let side =
        |it: &[DVec2]| Some((it[0], it[1], (it[1] - it[0]).try_normalize()?.perp() * radius));
    let sides: Vec<_> = path.windows(2).filter_map(side).collect();
    let mut parts: Vec<Path> =
        sides.iter().map(|&(a, b, n)| vec![a, a - n, b - n, b, b + n, a + n]).collect();
    let is_closed = path.first() == path.last();
    let joins = sides.iter().zip(sides.iter().cycle().skip(1));
    for (&(_, corner, before), &(.., after)) in
        joins.take(sides.len().saturating_sub((!is_closed).into()))
    {
        let turn = before.angle_to(after);
        let (first, last) = if turn > 0.0 { (-before, -after) } else { (before, after) };
        let steps = (turn.abs() / ARC_STEP).ceil();
        let spoke = |nth| DVec2::from_angle(turn * f64::from(nth) / steps).rotate(first);
        let fan = [DVec2::ZERO, first].into_iter().chain((1..steps as u32).map(spoke));
        parts.push(counter_clockwise(fan.chain([last]).map(|it| corner + it).collect()));
    }
    let ends = [path.first(), path.last()].into_iter().flatten().filter(|_| !is_closed);
    parts.extend(ends.map(|&end| circle(end, radius, 10)));
    parts
}
