use std::f64::consts::TAU;
use std::ops::Range;

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use proptest::collection::vec;
use proptest::prelude::*;
use wiggle_room::geometry::{
    ConvexPolygon, NoTrace, Point, PolygonSet, Rect, Triangulation, convex_hull, convex_sum,
    minkowski_sum,
};

use super::booleans::filled;
use super::oracle::{assert_same_area, assert_tidy, in_units, overlay};
use crate::support::curves::moved;
use crate::support::{at, for_all, grid};

fn hull_of_sums(a: &[Point], b: &[Point]) -> Vec<Point> {
    let sums = a.iter().flat_map(|&a| b.iter().map(move |&b| a + (b - Point::ORIGIN)));
    convex_hull(&sums.collect::<Vec<_>>(), &mut NoTrace)
}

/// The oracle adds each triangle of one shape to each of the other, and i_overlay unites those.
fn assert_sum_is_right(a: &PolygonSet, b: &PolygonSet) {
    let [ours, theirs] = [a, b].map(|shape| {
        let mesh = Triangulation::new(shape, &mut NoTrace);
        mesh.triangles().map(|triangle| mesh.corners(triangle)).collect::<Vec<_>>()
    });
    let parts = in_units(ours.iter().flat_map(|a| theirs.iter().map(|b| hull_of_sums(a, b))));
    let sum = minkowski_sum(a, b, &mut NoTrace).unwrap();
    assert_tidy(&sum);
    assert_same_area(&sum, &overlay(&parts, &Vec::new(), OverlayRule::Subject, FillRule::NonZero));
}

#[test]
fn a_convex_sum_is_the_hull_of_the_corners_sums() {
    let mut sums = 0;
    for_all(1000, [grid::tangle(5, 1), grid::tangle(5, 1)], |rings| {
        let [a, b] = rings.map(|it| ConvexPolygon::around(&it));
        if let (Some(a), Some(b)) = (a, b) {
            let sum = convex_sum(&a, &b, &mut NoTrace).unwrap();
            assert_eq!(sum.corners(), hull_of_sums(a.corners(), b.corners()));
            sums += 1;
        }
    });
    assert!(sums > 900);
}

#[test]
fn concave_shapes_with_holes_sum_as_their_triangles_do() {
    for_all(200, (vec(grid::tangle(8, 100_000), 2), grid::tangle(3, 50_000)), |(a, b)| {
        assert_sum_is_right(&filled(&a), &filled(&[b]));
    });
}

fn specks() -> impl Strategy<Value = PolygonSet> {
    let speck =
        (grid::outline(2, 10_000), grid::point(30, 10_000)).prop_map(|(it, by)| moved(&it, by));
    vec(speck, 40).prop_map(|rings| filled(&rings))
}

/// Its corners lie at two radii in turn, so it is star-shaped about the origin.
fn gear(teeth: Range<usize>, radius: f64) -> impl Strategy<Value = PolygonSet> {
    (teeth, 0.3..0.8, 0.0..TAU).prop_map(move |(teeth, inner, phase): (usize, f64, f64)| {
        let corner = |nth: usize| {
            let (sin, cos) = (phase + TAU * nth as f64 / (2 * teeth) as f64).sin_cos();
            let length = radius * [1.0, inner][nth % 2];
            at(length * cos, length * sin)
        };
        filled(&[(0..2 * teeth).map(corner).collect()])
    })
}

#[test]
fn a_large_shape_sums_with_a_finely_detailed_one() {
    for_all(6, (specks(), grid::outline(2, 300_000)), |(a, b)| {
        assert_sum_is_right(&a, &filled(&[b]))
    });
    for_all(6, (specks(), gear(3..6, 4.0)), |(a, b)| assert_sum_is_right(&a, &b));
}

#[test]
fn a_spiky_shape_sums_as_its_triangles_do() {
    for_all(12, (vec(grid::tangle(8, 100_000), 1..3), gear(26..36, 1.0)), |(a, b)| {
        assert_sum_is_right(&filled(&a), &b)
    });
}

#[test]
fn a_sum_beyond_the_range_is_refused() {
    let far = Point::new(Point::LIMIT, Point::LIMIT);
    let square = filled(&[Rect::new(Point::ORIGIN, far).corners().into()]);
    assert!(minkowski_sum(&square, &square, &mut NoTrace).is_err());
}
