//! The three point locators, against each other and a scan of the faces.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use wiggle_room::geometry::{
    FillRule, NoTrace, PlanarMap, Point, PolygonSet, SlabMap, TrapezoidMap, TriangleHierarchy,
    delaunay_by_insertion, union_all,
};

use crate::support::for_all;
use crate::support::lattice::{Lattice, on_any};

fn filled(ring: impl AsRef<[Point]>) -> PolygonSet {
    PolygonSet::fill([ring.as_ref()], FillRule::NonZero, &mut NoTrace)
}

/// Triangles, united at random: faces with holes, in pieces, and with corners on each other's edges.
fn patchwork(lattice: Lattice) -> impl Strategy<Value = Vec<PolygonSet>> {
    (vec(lattice.knot(), 0..40), 1..7_usize, vec(any::<Index>(), 80)).prop_map(
        |(knots, count, owners)| {
            let mut faces = vec![Vec::new(); count];
            for (triangle, owner) in
                delaunay_by_insertion(&knots, &mut NoTrace).into_iter().zip(owners)
            {
                faces
                    .get_mut(owner.index(count + 1))
                    .into_iter()
                    .for_each(|face| face.push(filled(triangle)));
            }
            faces.into_iter().map(|triangles| union_all(triangles, &mut NoTrace)).collect()
        },
    )
}

#[test]
fn all_three_find_the_first_face_that_holds_a_point_also_on_edges_and_corners() {
    for_all(500, on_any(|it| (patchwork(it), vec(it.probe(), 80))), |(faces, probes)| {
        let map = PlanarMap::new(&faces).unwrap();
        let slabs = SlabMap::new(map.clone(), usize::MAX, &mut NoTrace).unwrap();
        let hierarchy = TriangleHierarchy::new(map.clone(), &mut NoTrace);
        let trapezoids = TrapezoidMap::new(map.clone(), &mut NoTrace);
        assert!(trapezoids.trapezoid_count() <= 3 * map.edge_count() + 1);

        let on_edges = faces.iter().flat_map(PolygonSet::edges).flat_map(|edge| {
            let (a, b) = (edge.from, edge.to);
            [a, Point::new(a.x().midpoint(b.x()), a.y().midpoint(b.y()))]
        });
        let far = [Point::new(Point::LIMIT, Point::LIMIT), Point::new(-Point::LIMIT, 0)];
        for point in on_edges.chain(far).chain(probes) {
            let found = [
                slabs.locate(point, &mut NoTrace),
                trapezoids.locate(point, &mut NoTrace),
                hierarchy.locate(point, &mut NoTrace),
            ];
            assert_eq!(found, [faces.iter().position(|face| face.contains(point)); 3], "{point:?}");
        }
    });
}

#[test]
fn a_map_is_refused_just_if_two_faces_share_an_area() {
    let mut refusals = 0;
    let triangles = |reach| {
        vec([(); 3].map(|()| Lattice { reach, step: 100_000 }.knot()).prop_map(filled), 2..4)
    };
    for_all(3000, (1..4).prop_flat_map(triangles), |faces| {
        let count = faces.len();
        let overlap =
            |[a, b]: [usize; 2]| !faces[a].intersection(&faces[b], &mut NoTrace).is_empty();
        match PlanarMap::new(&faces) {
            Ok(_) => assert!(!(0..count).any(|b| (0..b).any(|a| overlap([a, b]))), "{faces:?}"),
            Err(fault) => {
                refusals += 1;
                assert!(fault.faces[0] < fault.faces[1] && overlap(fault.faces), "{faces:?}");
            }
        }
    });
    assert!((500..2500).contains(&refusals));
}

#[test]
fn slabs_say_how_large_they_would_be() {
    let slat = |nth: i32| {
        filled([(nth, 0), (nth + 100, 0), (nth, 1)].map(|(x, y)| Point::new(x, y + 2 * nth)))
    };
    let map = PlanarMap::new(&Vec::from_iter((0..100).map(slat))).unwrap();
    let entries = SlabMap::new(map.clone(), 1000, &mut NoTrace).unwrap_err().entries;
    assert!(entries > 20_000 && SlabMap::new(map, entries, &mut NoTrace).is_ok());
}

#[test]
fn a_map_may_fill_the_whole_range() {
    let corners = [(-1, -1), (1, -1), (1, 1), (-1, 1)]
        .map(|(x, y)| Point::new(x * Point::LIMIT, y * Point::LIMIT));
    let hierarchy =
        TriangleHierarchy::new(PlanarMap::new(&[filled(corners)]).unwrap(), &mut NoTrace);
    assert_eq!(corners.map(|corner| hierarchy.locate(corner, &mut NoTrace)), [Some(0); 4]);
}
