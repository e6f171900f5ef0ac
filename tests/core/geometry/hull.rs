use proptest::collection::vec;
use wiggle_room::geometry::{
    Hull, NoTrace, Point, Segment, convex_hull, hull_by_halving, hull_by_tangents,
    hull_by_wrapping, orient,
};

use crate::support::{for_all, grid};

#[test]
fn the_hulls_edges_are_those_with_every_point_on_them_or_to_their_left() {
    for_all(1000, vec(grid::point(4, 1), 0..16), |points| {
        let pairs = points.iter().flat_map(|&a| points.iter().map(move |&b| Segment::new(a, b)));
        let bounds_all = |edge: &Segment| {
            points
                .iter()
                .all(|&point| orient(edge.from, edge.to, point).is_gt() || edge.contains(point))
        };
        let mut expected: Vec<Segment> = pairs.filter(bounds_all).collect();
        expected.sort();
        expected.dedup();

        let hull = convex_hull(&points, &mut NoTrace);
        let following = hull.iter().cycle().skip(1);
        let mut edges: Vec<_> =
            hull.iter().zip(following).map(|(&a, &b)| Segment::new(a, b)).collect();
        edges.sort();
        assert_eq!(edges, expected);
        assert_eq!(Hull::around(&points).corners(), hull);
        for method in [hull_by_wrapping, hull_by_tangents, hull_by_halving] {
            assert_eq!(method(&points, &mut NoTrace), hull, "{points:?}");
        }
    });
}

#[test]
fn no_point_one_and_two_are_their_own_hull() {
    let [a, b] = [Point::new(0, 5), Point::new(1, -Point::LIMIT)];
    for method in [convex_hull, hull_by_wrapping, hull_by_tangents, hull_by_halving] {
        let hulls = [&[][..], &[a], &[a, a], &[b, a]].map(|points| method(points, &mut NoTrace));
        assert_eq!(hulls, [vec![], vec![a], vec![a], vec![a, b]]);
    }
}
