//! Hulls with no, one, two or more corners, against a look at every edge.

use proptest::collection::vec;
use proptest::prelude::*;
use wiggle_room::geometry::{
    ConvexRegion, Hull, NoTrace, Point, Rect, Segment, TICKS_PER_UNIT, convex_hull, is_inside,
    orient,
};

use super::halfplanes::{assert_corners, edges_round, feasible_crossings};
use crate::support::curves::moved;
use crate::support::{for_all, grid};

const CELLS: i32 = 24;

/// Small ones touch often, and round ones have many corners.
fn hull() -> impl Strategy<Value = Hull> {
    let is_round = |it: &Point| (it.x() - 8).pow(2) + (it.y() - 8).pow(2) <= 70;
    let points = prop_oneof![
        1 => vec(grid::point(2, 1), 0..6),
        2 => vec(grid::point(4, 1), 0..6),
        1 => vec(grid::point(16, 1), 80).prop_map(move |it| it.into_iter().filter(is_round).collect::<Vec<_>>()),
    ];
    (points, grid::point(4, 1)).prop_map(|(points, by)| Hull::around(&moved(&points, by)))
}

/// Its edges, and for a flat one the sides of its box as well.
fn half_planes(hull: &Hull) -> Vec<Segment> {
    let line = |a, b, c, d| Segment::new(Point::new(a, b), Point::new(c, d));
    let (min, max) = Rect::around(hull.corners().iter().copied())
        .map_or((Point::new(1, 1), Point::ORIGIN), |it| (it.min(), it.max()));
    let sides = [
        line(0, min.y(), 1, min.y()),
        line(max.x(), 0, max.x(), 1),
        line(1, max.y(), 0, max.y()),
        line(min.x(), 1, min.x(), 0),
    ];
    [edges_round(hull.corners()), sides.into()].concat()
}

#[test]
fn slabs_give_the_corners_that_both_hold_and_halving_says_if_there_are_any() {
    let mut meetings = [0; 2];
    for_all(5000, [hull(), hull()], |[a, b]| {
        let expected = feasible_crossings(&[half_planes(&a), half_planes(&b)].concat());
        assert_corners(
            &ConvexRegion::of_hull(&a).intersection(&ConvexRegion::of_hull(&b), &mut NoTrace),
            1,
            &expected,
        );
        assert_eq!(a.overlaps(&b, &mut NoTrace), !expected.is_empty(), "{a:?} {b:?}");
        meetings[usize::from(expected.is_empty())] += 1;
    });
    assert!(meetings.iter().all(|&count| count > 1000));
}

#[test]
fn round_hulls_overlap_just_if_the_hull_of_their_differences_holds_the_origin() {
    for_all(1500, (hull(), hull(), grid::point(32, 1)), |(a, b, by)| {
        let b = Hull::around(&moved(b.corners(), Point::ORIGIN + (by - Point::new(16, 16))));
        let differences = a
            .corners()
            .iter()
            .flat_map(|&p| b.corners().iter().map(move |&q| Point::ORIGIN + (p - q)));
        let differences = convex_hull(&differences.collect::<Vec<_>>(), &mut NoTrace);
        assert_eq!(
            a.overlaps(&b, &mut NoTrace),
            is_inside([&differences], Point::ORIGIN, &mut NoTrace)
        );
        let mirrored = Hull::around(&b.corners().iter().map(|&it| -it).collect::<Vec<_>>());
        assert_eq!(a.sum(&mirrored, &mut NoTrace).unwrap().corners(), differences);
    });
}

#[test]
fn the_hierarchy_and_the_ray_find_the_points_that_every_half_plane_holds() {
    for_all(300, hull(), |hull| {
        let lines = half_planes(&hull);
        for point in (0..CELLS * CELLS).map(|nth| Point::new(nth % CELLS - 1, nth / CELLS - 1)) {
            let expected = lines.iter().all(|line| orient(line.from, line.to, point).is_ge());
            assert_eq!(hull.contains(point, &mut NoTrace), expected, "{point:?} in {hull:?}");
            assert_eq!(is_inside([hull.corners()], point, &mut NoTrace), expected);
        }
    });
}

#[test]
fn a_chord_ends_where_the_line_leaves_the_half_planes() {
    let line = prop_oneof![grid::segments(1..2, 6, 1), grid::segments(1..2, CELLS, 1)]
        .prop_map(|it| it[0]);
    for_all(5000, (hull(), line), |(hull, line)| {
        let both_ways = vec![line, Segment::new(line.to, line.from)];
        let expected = if line.from == line.to {
            Vec::new()
        } else {
            feasible_crossings(&[half_planes(&hull), both_ways].concat())
        };
        let mut ends: Vec<_> = hull.chord(line, &mut NoTrace).into_iter().flatten().collect();
        ends.dedup();
        assert_eq!(ends.len(), expected.len(), "{line:?} through {hull:?}");
        for (end, [x, y]) in ends.iter().zip(expected) {
            let [found_x, found_y] = end.to_units().map(|it| it * TICKS_PER_UNIT);
            assert!((found_x - x).hypot(found_y - y) < 1e-9);
        }
    });
}

#[test]
fn a_ray_to_the_right_agrees_with_one_that_passes_no_corner() {
    for_all(3000, (vec(grid::tangle(4, 1), 0..3), grid::point(4, 1)), |(rings, point)| {
        let edges: Vec<Segment> = rings.iter().flat_map(|ring| edges_round(ring)).collect();
        let slanted = Segment::new(point, Point::new(point.x() + 1, point.y() + 1000));
        let is_odd = edges.iter().filter(|edge| edge.crosses(slanted)).count() % 2 == 1;
        assert_eq!(
            is_inside(&rings, point, &mut NoTrace),
            is_odd || edges.iter().any(|edge| edge.contains(point))
        );
    });
}
