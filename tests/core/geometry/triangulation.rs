use wiggle_room::geometry::{
    FillRule, Locator, NoTrace, Point, PolygonSet, Triangulation, convex_pieces,
};

use crate::support::{for_seeds, random};

/// Even-odd filling leaves many holes, and rings that touch.
fn lace(random: &mut fastrand::Rng) -> PolygonSet {
    let spacing = random.choice([1, 2, 1000]).unwrap();
    let rings: Vec<_> =
        (0..random.usize(0..4)).map(|_| random::tangle(random, 8, spacing)).collect();
    let rule = if random.bool() { FillRule::EvenOdd } else { FillRule::NonZero };
    PolygonSet::fill(rings, rule, &mut NoTrace)
}

#[test]
fn triangles_fill_the_shape_before_and_after_flipping() {
    for_seeds(2000, |random| {
        let shape = lace(random);
        let mut mesh = Triangulation::new(&shape, &mut NoTrace);
        assert!(mesh.is_valid_for(&shape));
        mesh.flip_slivers(&mut NoTrace);
        assert!(mesh.is_valid_for(&shape));
        assert_eq!(mesh.is_valid_for(&PolygonSet::default()), shape.is_empty());
    });
}

#[test]
fn a_point_is_located_exactly_if_a_ray_says_that_it_is_inside() {
    for_seeds(300, |random| {
        let shape = lace(random);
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
            // A traced query always takes the index. The first of the others never do.
            let traced = indexed.locate(point, &mut Vec::new());
            assert_eq!([found, traced], [first; 2]);
            let polygon = found.map(|triangle| locator.triangulation().polygon_of(triangle));
            assert!(polygon.is_none_or(|polygon| shape.polygons()[polygon].contains(point)));
        }
    });
}

#[test]
fn convex_pieces_have_the_shapes_area() {
    for_seeds(500, |random| {
        let shape = lace(random);
        let double_area = |ring: &[Point]| -> i64 {
            let cross = |(a, b): (&Point, &Point)| i64::from(a.x() * b.y() - a.y() * b.x());
            ring.iter().zip(ring.iter().cycle().skip(1)).map(cross).sum()
        };
        let area: i64 =
            convex_pieces(&shape).iter().map(|piece| double_area(piece.corners())).sum();
        assert_eq!(area, shape.rings().map(double_area).sum::<i64>());
    });
}
