//! A union in stages rounds each stage, and must still leave no crack where shapes share an edge.

use proptest::collection::vec;
use wiggle_room::geometry::{
    NoTrace, Point, PolygonSet, Triangulation, minkowski_sum, union_all, union_by_halving,
};

use super::booleans::filled;
use super::oracle::{assert_tidy, distance_to_border};
use crate::support::{at, curves, fault, for_all};

fn triangles(shape: &PolygonSet) -> Vec<PolygonSet> {
    let mesh = Triangulation::new(shape, &mut NoTrace);
    mesh.triangles().map(|triangle| filled(&[mesh.corners(triangle).into()])).collect()
}

#[test]
fn the_triangles_of_overlapping_shapes_unite_to_those_shapes() {
    let shape = (curves::outline(3.0..6.0, 12..90), curves::point(1.0));
    for_all(40, vec(shape, 2..5), |shapes| {
        let shapes =
            Vec::from_iter(shapes.iter().map(|(it, by)| filled(&[curves::moved(it, *by)])));
        let pieces: Vec<PolygonSet> = shapes.iter().flat_map(triangles).collect();
        for union in
            [union_all(pieces.clone(), &mut NoTrace), union_by_halving(&pieces, &mut NoTrace)]
        {
            assert_tidy(&union);
            // However many stages there are, a corner stays within a pixel of where it belongs.
            let is_within_a_pixel =
                |shape: &PolygonSet, corner| distance_to_border(shape, corner) < 0.71e-5;
            for &corner in union.rings().flatten() {
                assert!(shapes.iter().any(|shape| is_within_a_pixel(shape, corner)), "{corner:?}");
                let is_deep_in =
                    |it: &PolygonSet| it.contains(corner) && !is_within_a_pixel(it, corner);
                assert!(!shapes.iter().any(is_deep_in), "{corner:?}");
            }
        }
    });
}

#[test]
fn the_sum_of_two_finely_sampled_shapes_has_no_false_hole() {
    let text = std::fs::read_to_string(fault("minkowski-false-hole.wkt")).unwrap();
    let corner = |pair: &str| {
        let (x, y) = pair.trim().split_once(' ').unwrap();
        at(x.parse().unwrap(), y.parse().unwrap())
    };
    let shape = |line: &str| {
        let ring: Vec<Point> =
            line.split(['(', ')']).nth(2).unwrap().split(',').map(corner).collect();
        filled(&[ring])
    };
    let shapes: Vec<PolygonSet> = text.lines().map(shape).collect();
    for [a, b] in [[0, 1], [1, 0]] {
        let sum = minkowski_sum(&shapes[a], &shapes[b], &mut NoTrace).unwrap();
        assert_eq!(sum.rings().count(), 1);
        assert!((sum.area() - 226.72787).abs() < 0.0002, "{}", sum.area());
    }
}
