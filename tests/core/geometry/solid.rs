//! Convex hulls in space.

use std::collections::{BTreeMap, BTreeSet};

use proptest::collection::vec;
use proptest::prelude::*;
use wiggle_room::geometry::{Hull3, NoTrace, Point, Point3};

use crate::support::for_all;
use crate::support::lattice::on_any;

fn offset(to: Point3, from: Point3) -> [i128; 3] {
    let ticks = |it: Point3| [it.foot.x(), it.foot.y(), it.z].map(i128::from);
    [0, 1, 2].map(|axis| ticks(to)[axis] - ticks(from)[axis])
}

fn normal([a, b, c]: [Point3; 3]) -> [i128; 3] {
    let (u, v) = (offset(b, a), offset(c, a));
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| u[i] * v[j] - u[j] * v[i])
}

fn height_over(face: [Point3; 3], point: Point3) -> i128 {
    normal(face).iter().zip(offset(point, face[0])).map(|(a, b)| a * b).sum()
}

/// Triangles on the points that have none beyond them and close up once round are the hull.
fn assert_is_hull(hull: &Hull3, points: &[Point3]) {
    let faces = hull.triangles();
    assert!(hull.corners().iter().all(|corner| points.contains(corner)));
    let (Some(&least), Some(&greatest)) = (points.iter().min(), points.iter().max()) else {
        return assert_eq!(*hull, Hull3::default());
    };
    if points.iter().all(|&it| normal([least, greatest, it]) == [0; 3]) {
        assert!(faces.is_empty());
        return assert!(hull.corners().iter().eq(&BTreeSet::from([least, greatest])));
    }
    let mut beside = BTreeMap::new();
    for &face @ [a, b, c] in faces {
        assert!(normal(face) != [0; 3] && points.iter().all(|&it| height_over(face, it) <= 0));
        assert!(
            [[a, b], [b, c], [c, a]].into_iter().all(|edge| beside.insert(edge, face).is_none())
        );
    }
    let is_flat = points.iter().all(|&it| height_over(faces[0], it) == 0);
    assert_eq!(faces.len(), (hull.corners().len() - 2) * if is_flat { 1 } else { 2 });
    for (&[from, to], &face) in
        beside.iter().filter(|([from, to], _)| !beside.contains_key(&[*to, *from]))
    {
        let is_inward = |&it: &Point3| {
            normal([from, to, it])
                .iter()
                .zip(normal(face))
                .all(|(a, b)| a.signum() * b.signum() >= 0)
        };
        assert!(is_flat && points.iter().all(is_inward));
    }
    // A true corner has three planes round it.
    for corner in hull.corners().iter().filter(|_| !is_flat) {
        let on_plane = |face: &[Point3; 3]| {
            Vec::from_iter(points.iter().map(|&it| height_over(*face, it) == 0))
        };
        let planes: BTreeSet<_> =
            faces.iter().filter(|it| it.contains(corner)).map(on_plane).collect();
        assert!(planes.len() >= 3);
    }
}

#[test]
fn both_methods_give_the_hull_of_repeated_collinear_and_coplanar_points() {
    let scenes = on_any(|lattice| {
        let heights =
            (0..2, lattice.coordinate()).prop_map(move |(level, any)| [level * lattice.step, any]);
        (lattice.points(50), vec(heights, 50))
    });
    for_all(2500, (scenes, 0..6_u8), |((feet, heights), kind)| {
        let raised = |(foot, [level, any]): (Point, [i32; 2])| match kind {
            0 => Point3 { foot, z: foot.x() },
            1 => Point3 { foot, z: level },
            _ => Point3 { foot, z: any },
        };
        let points: Vec<Point3> = feet.into_iter().zip(heights).map(raised).collect();
        let hull = Hull3::by_insertion(&points, &mut NoTrace);
        assert_is_hull(&hull, &points);
        assert_eq!(Hull3::by_halving(&points, &mut NoTrace), hull);
    });
}

#[test]
fn both_methods_agree_on_many_points_of_which_most_are_corners() {
    let on_bowl = (-30..=30, -30..=30, 0..2)
        .prop_map(|(x, y, lift)| Point3 { foot: Point::new(x, y), z: x * x + y * y + lift });
    for_all(6, vec(on_bowl, 700), |points| {
        let hull = Hull3::by_halving(&points, &mut NoTrace);
        assert_is_hull(&hull, &points);
        assert!(hull.corners().len() > 350 && hull == Hull3::by_insertion(&points, &mut NoTrace));
    });
}
