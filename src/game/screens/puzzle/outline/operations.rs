//! Edits that change many corners of an outline at once.

use std::f64::consts::TAU;

use bevy::math::DVec2;

use crate::game::base::{point_at, within};
use crate::geometry::{FillRule, NoTrace, Point, PolygonSet, Rect, Segment, position_of};

/// An arc has a side for each so many radians.
const ARC_STEP: f64 = TAU / 40.0;

/// The side after a corner becomes the circular arc through a point, as far as that stays in a zone.
pub(super) fn bend(corners: &[Point], side: usize, through: Point, zone: Rect) -> Vec<Point> {
    let [from, via, to] =
        [corners[side], through, corners[(side + 1) % corners.len()]].map(position_of);
    // By the inscribed angle theorem. It is positive for an arc that turns left.
    let sweep = 2.0 * (via - from).angle_to(to - via);
    let count =
        if via == from || via == to { 1.0 } else { (sweep.abs() / ARC_STEP / 2.0).ceil() * 2.0 };
    let centre = from.midpoint(to) + (to - from).perp() / 2.0 / (sweep / 2.0).tan();
    let on_arc =
        |nth| centre + DVec2::from_angle(sweep * f64::from(nth) / count).rotate(from - centre);
    let arc = (1..count as u32).map(|nth| point_at(within(zone, on_arc(nth))));
    let mut bent = corners.to_vec();
    bent.splice(side + 1..side + 1, arc);
    bent.dedup();
    bent
}

/// What is left on the larger side of the line through a stroke.
pub(super) fn shave(corners: &[Point], stroke: Segment) -> Option<Vec<Point>> {
    let (body, [from, to]) =
        (PolygonSet::inside(corners), [stroke.from, stroke.to].map(position_of));
    let reach = 2.0 * corners.iter().map(|&it| position_of(it).distance(from)).fold(0.0, f64::max);
    let along = (to - from).try_normalize()? * reach;
    let sides = [along.perp(), -along.perp()].map(|aside| {
        let half_plane = [from - along, from + along, from + along + aside, from - along + aside];
        body.intersection(&PolygonSet::inside(half_plane.map(point_at)), &mut NoTrace)
    });
    largest_outline(sides.iter().max_by(|a, b| a.area().total_cmp(&b.area()))?)
}

/// The half that a point is in, and its mirror image in the zone's upright middle line.
pub(super) fn mirrored(corners: &[Point], zone: Rect, point: Point) -> Option<Vec<Point>> {
    let axis = zone.centre().x();
    let edge = if point.x() <= axis { zone.min().x() } else { zone.max().x() };
    let side = Rect::new(Point::new(edge, zone.min().y()), Point::new(axis, zone.max().y()));
    let half =
        PolygonSet::inside(corners).intersection(&PolygonSet::inside(side.corners()), &mut NoTrace);
    let reflect = |ring: &[Point]| {
        Vec::from_iter(ring.iter().rev().map(|it| Point::new(2 * axis - it.x(), it.y())))
    };
    let rings = half.rings().flat_map(|ring| [ring.to_vec(), reflect(ring)]);
    largest_outline(&PolygonSet::fill(rings, FillRule::NonZero, &mut NoTrace))
}

fn largest_outline(shape: &PolygonSet) -> Option<Vec<Point>> {
    Some(shape.polygons().iter().max_by(|a, b| a.area().total_cmp(&b.area()))?.outer().to_vec())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::base::point_at;

    fn at(x: f64, y: f64) -> Point {
        point_at(DVec2::new(x, y))
    }

    fn area(corners: &[Point]) -> f64 {
        PolygonSet::inside(corners).area()
    }

    fn square_and_zone() -> ([Point; 4], Rect) {
        (
            [at(-1.0, 0.0), at(1.0, 0.0), at(1.0, 2.0), at(-1.0, 2.0)],
            Rect::new(at(-4.0, -4.0), at(4.0, 4.0)),
        )
    }

    #[test]
    fn a_side_bends_into_a_half_circle_either_way_and_stays_straight_on_its_line() {
        let (square, zone) = square_and_zone();
        for (y, change) in [(3.0, TAU / 4.0), (1.0, -TAU / 4.0), (2.0, 0.0)] {
            let bent = bend(&square, 2, at(0.0, y), zone);
            assert!((area(&bent) - 4.0 - change).abs() < 0.01, "{y}");
            assert!(change == 0.0 || bent.contains(&at(0.0, y)));
        }
        assert!(
            bend(&square, 2, at(0.0, 4.0), Rect::new(at(-1.1, 0.0), at(1.1, 4.0)))
                .iter()
                .all(|it| it.x().abs() <= 110_000)
        );
    }

    #[test]
    fn a_knife_takes_off_the_smaller_part_whichever_way_it_is_drawn() {
        let (square, _) = square_and_zone();
        let stroke = Segment::new(at(0.0, 2.0), at(1.0, 1.0));
        for stroke in [stroke, stroke.reversed()] {
            assert!((area(&shave(&square, stroke).unwrap()) - 3.5).abs() < 1e-4);
        }
        assert_eq!(shave(&square, Segment::new(at(0.0, 0.0), at(0.0, 0.0))), None);
    }

    #[test]
    fn a_mirror_copies_the_side_that_was_touched() {
        let (mut lopsided, zone) = square_and_zone();
        lopsided[1] = at(3.0, 0.0);
        let areas = [-1.0, 1.0].map(|x| area(&mirrored(&lopsided, zone, at(x, 0.0)).unwrap()));
        assert_eq!(areas, [4.0, 8.0]);
    }
}
