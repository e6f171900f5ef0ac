use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use wiggle_room::geometry::{
    FillRule, Locator, NoTrace, Point, PolygonSet, Triangulation, convex_pieces,
};

use crate::support::{for_all, grid};

/// Even-odd filling leaves many holes, and rings that touch.
fn lace() -> impl Strategy<Value = PolygonSet> {
    let rings =
        select(vec![1, 2, 1000]).prop_flat_map(|spacing| vec(grid::tangle(8, spacing), 0..4));
    let rule = select(vec![FillRule::NonZero, FillRule::EvenOdd]);
    (rings, rule).prop_map(|(rings, rule)| PolygonSet::fill(rings, rule, &mut NoTrace))
}

#[test]
fn triangles_fill_the_shape_before_and_after_flipping() {
    for_all(2000, lace(), |shape| {
        let mut mesh = Triangulation::new(&shape, &mut NoTrace);
        assert!(mesh.is_valid_for(&shape));
        mesh.flip_slivers(&mut NoTrace);
        assert!(mesh.is_valid_for(&shape));
        assert_eq!(mesh.is_valid_for(&PolygonSet::default()), shape.is_empty());
    });
}

#[test]
fn a_point_is_located_exactly_if_a_ray_says_that_it_is_inside() {
    for_all(300, lace(), |shape| {
        let [locator, indexed] =
            [(); 2].map(|()| Locator::new(Triangulation::new(&shape, &mut NoTrace)));
        let corners = shape.rings().flatten().copied();
        let samples = (0..=16).flat_map(|x| (0..=16).map(move |y| (x, y)));
        let samples = samples.flat_map(|(x, y)| [Point::new(x, y), Point::new(500 * x, 500 * y)]);
        for point in corners.chain(samples) {
            let found = locator.locate(point, &mut NoTrace);
            assert_eq!(found.is_some(), shape.contains(point));
            let mesh = locator.triangulation();
            let first = mesh.triangles().find(|&triangle| mesh.contains(triangle, point));
            // A traced query always takes the trapezoids. The others scan, and then take the boxes.
            let traced = indexed.locate(point, &mut Vec::new());
            assert_eq!([found, traced], [first; 2]);
            let polygon = found.map(|triangle| locator.triangulation().polygon_of(triangle));
            assert!(polygon.is_none_or(|polygon| shape.polygons()[polygon].contains(point)));
        }
    });
}

#[test]
fn convex_pieces_have_the_shapes_area() {
    for_all(500, lace(), |shape| {
        let double_area = |ring: &[Point]| -> i64 {
            let cross = |(a, b): (&Point, &Point)| i64::from(a.x() * b.y() - a.y() * b.x());
            ring.iter().zip(ring.iter().cycle().skip(1)).map(cross).sum()
        };
        let area: i64 =
            convex_pieces(&shape).iter().map(|piece| double_area(piece.corners())).sum();
        assert_eq!(area, shape.rings().map(double_area).sum::<i64>());
    });
}

#[test]
fn a_fan_of_slivers_is_located_too() {
    let rim = (0..2000).map(|x| Point::new(x, x * x));
    let shape = PolygonSet::fill(
        [Vec::from_iter(rim.chain([Point::new(-9000, 9_000_000)]))],
        FillRule::NonZero,
        &mut NoTrace,
    );
    let locator = Locator::new(Triangulation::new(&shape, &mut NoTrace));
    let mesh = locator.triangulation();
    for point in (0..3000).map(|nth| Point::new(nth % 1500 - 700, 1000 * nth)) {
        let first = mesh.triangles().find(|&triangle| mesh.contains(triangle, point));
        assert_eq!(locator.locate(point, &mut NoTrace), first);
    }
}
