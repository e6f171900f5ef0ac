use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use wiggle_room::geometry::{
    ConvexPolygon, NoTrace, Point, PolygonSet, Rect, Triangulation, convex_hull, convex_sum,
    minkowski_sum,
};

use super::booleans::filled;
use super::oracle::{assert_same_area, assert_tidy, in_units, overlay};
use crate::support::{for_seeds, random};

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
    for_seeds(1000, |random| {
        let [a, b] = [(); 2].map(|()| ConvexPolygon::around(&random::tangle(random, 5, 1)));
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
    for_seeds(200, |random| {
        let a = filled(&[random::tangle(random, 8, 100_000), random::tangle(random, 8, 100_000)]);
        assert_sum_is_right(&a, &filled(&[random::tangle(random, 3, 50_000)]));
    });
}

#[test]
fn a_large_shape_sums_with_a_finely_detailed_one() {
    for_seeds(6, |random| {
        let speck = |_| {
            let corner = random::grid_point(random, 30, 10_000);
            random::outline(random, corner, 2, 10_000)
        };
        let specks = filled(&(0..40).map(speck).collect::<Vec<_>>());
        assert_sum_is_right(
            &specks,
            &filled(&[random::outline(random, Point::ORIGIN, 2, 300_000)]),
        );
    });
}

#[test]
fn a_sum_beyond_the_range_is_refused() {
    let far = Point::new(Point::LIMIT, Point::LIMIT);
    let square = filled(&[Rect::new(Point::ORIGIN, far).corners().into()]);
    assert!(minkowski_sum(&square, &square, &mut NoTrace).is_err());
}
