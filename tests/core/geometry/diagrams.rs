//! Voronoi diagrams of points, and Delaunay triangulations.

use std::collections::{BTreeSet, HashMap};

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use spade::{DelaunayTriangulation, Point2, Triangulation};
use wiggle_room::geometry::{
    ConvexRegion, NoTrace, Point, PostOffice, Segment, VoronoiCell, convex_hull, delaunay,
    delaunay_by_insertion, delaunay_by_lifting, farthest_cells, in_circle, order_k_cells,
    voronoi_cells,
};

use crate::support::for_all;
use crate::support::lattice::{Lattice, double_area, on_any, squared_distance};

/// The first place of each different point.
fn sites_of(points: &[Point]) -> Vec<usize> {
    (0..points.len()).filter(|&nth| !points[..nth].contains(&points[nth])).collect()
}

/// A cell holds a probe just if none of its own sites ranks behind another site there.
fn assert_cells_hold(cells: &[VoronoiCell], points: &[Point], probes: &[Point], sign: i64) {
    for &probe in probes {
        let rank = |&site: &usize| sign * squared_distance(points[site], probe);
        for cell in cells {
            let others = sites_of(points).into_iter().filter(|it| !cell.sites.contains(it));
            let is_own = cell.sites.iter().map(rank).max()
                <= others.map(|it| rank(&it)).chain([i64::MAX]).min();
            assert_eq!(
                cell.region.contains(probe),
                is_own,
                "{probe:?} {:?} {points:?}",
                cell.sites
            );
        }
        assert_eq!(cells.iter().any(|cell| cell.region.contains(probe)), !points.is_empty());
    }
}

/// With the first point to its left. The coordinates must be small and even.
fn bisector(a: Point, b: Point) -> Segment {
    let middle = Point::new((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
    Segment::new(middle, Point::new(middle.x() + a.y() - b.y(), middle.y() + b.x() - a.x()))
}

/// On a small lattice of one of these reaches, as [`bisector`] needs them.
fn even_points(reaches: [i32; 3], most: usize) -> impl Strategy<Value = Vec<Point>> {
    let points = select(reaches.to_vec())
        .prop_flat_map(move |reach| Lattice { reach, step: 4 }.points(most));
    points.prop_map(|all| all.iter().map(|it| Point::new(2 * it.x(), 2 * it.y())).collect())
}

/// Where every one of some sites is at least as near as every other.
fn region_of(own: &[usize], points: &[Point]) -> ConvexRegion {
    let others = sites_of(points).into_iter().filter(|it| !own.contains(it));
    let lines =
        others.flat_map(|other| own.iter().map(move |&it| bisector(points[it], points[other])));
    ConvexRegion::by_duality(&lines.collect::<Vec<_>>(), &mut NoTrace)
}

fn assert_same(region: &ConvexRegion, expected: &ConvexRegion) {
    let (ours, theirs) = (region.corners().concat(), expected.corners().concat());
    assert_eq!((ours.len(), region.is_bounded()), (theirs.len(), expected.is_bounded()));
    assert!(ours.iter().zip(theirs).all(|(a, b)| (a - b).abs() < 1e-12));
}

#[test]
fn cells_hold_the_places_whose_nearest_or_farthest_sites_are_theirs() {
    let scenes = on_any(|lattice| (lattice.points(18), vec(lattice.probe(), 20)));
    for_all(700, (scenes, 0..5_usize), |((points, probes), k)| {
        let nearest = voronoi_cells(&points, &mut NoTrace);
        assert_eq!(Vec::from_iter(nearest.iter().map(|it| it.sites[0])), sites_of(&points));
        assert_cells_hold(&nearest, &points, &probes, 1);
        assert_cells_hold(&order_k_cells(&points, k, &mut NoTrace), &points, &probes, 1);
        let farthest = farthest_cells(&points, &mut NoTrace);
        assert_eq!(farthest.len(), convex_hull(&points, &mut NoTrace).len());
        assert_cells_hold(&farthest, &points, &probes, -1);
    });
}

#[test]
fn cells_have_the_corners_that_all_bisectors_leave() {
    for_all(600, even_points([2, 5, 40], 60), |points| {
        let cells = voronoi_cells(&points, &mut NoTrace);
        cells.iter().for_each(|cell| assert_same(&cell.region, &region_of(&cell.sites, &points)));
        for cell in farthest_cells(&points, &mut NoTrace) {
            let rest: Vec<usize> =
                sites_of(&points).into_iter().filter(|&it| it != cell.sites[0]).collect();
            assert_same(&cell.region, &region_of(&rest, &points));
        }
    });
}

#[test]
fn order_k_has_a_cell_for_every_set_of_sites_that_is_nearest_on_some_area() {
    for_all(400, (even_points([1, 2, 5], 9), 1..8_usize), |(points, k)| {
        let sites = sites_of(&points);
        let cells = order_k_cells(&points, k, &mut NoTrace);
        let subset = |bits: u32| {
            Vec::from_iter((0..sites.len()).filter(|it| bits >> it & 1 == 1).map(|it| sites[it]))
        };
        let mut expected = 0;
        for own in (1..1 << sites.len()).map(subset).filter(|it| it.len() == k.min(sites.len())) {
            let region = region_of(&own, &points);
            if !region.is_bounded() || region.corners().len() > 2 {
                assert_same(&cells.iter().find(|it| it.sites == own).unwrap().region, &region);
                expected += 1;
            }
        }
        assert_eq!(cells.len(), expected);
    });
}

#[test]
fn a_diagram_has_at_most_2n_minus_4_vertices_and_3n_minus_6_edges() {
    for_all(300, Lattice { reach: 40, step: 100_000 }.points(60), |points| {
        let cells = voronoi_cells(&points, &mut NoTrace);
        let corners: Vec<_> = cells.iter().flat_map(|it| it.region.corners()).collect();
        let vertices: BTreeSet<String> =
            corners.iter().map(|[x, y]| format!("{x:.7e} {y:.7e}")).collect();
        if !vertices.is_empty() {
            let sides = corners.len() + cells.iter().filter(|it| !it.region.is_bounded()).count();
            assert!(vertices.len() <= 2 * cells.len() - 4 && sides / 2 <= 3 * cells.len() - 6);
        }
    });
}

#[test]
fn the_post_office_finds_the_first_of_the_nearest_sites() {
    for_all(1500, on_any(|it| (it.points(40), vec(it.probe(), 40))), |(points, probes)| {
        let office = PostOffice::new(&points, &mut NoTrace);
        for probe in probes {
            let nearest = (0..points.len()).min_by_key(|&it| squared_distance(points[it], probe));
            assert_eq!(office.nearest(probe, &mut NoTrace), nearest, "{probe:?} {points:?}");
        }
    });
}

#[test]
fn delaunay_triangles_tile_the_hull_and_have_empty_circles() {
    for_all(2000, on_any(|lattice| lattice.points(40)), |points| {
        let hull = convex_hull(&points, &mut NoTrace);
        let area: i128 = hull.windows(2).map(|edge| double_area([hull[0], edge[0], edge[1]])).sum();
        let by_halving = |points: &[Point], _: &mut NoTrace| delaunay(points);
        for method in [delaunay_by_insertion, delaunay_by_lifting, by_halving] {
            let (triangles, mut edges) = (method(&points, &mut NoTrace), BTreeSet::new());
            for &[a, b, c] in &triangles {
                assert!(
                    double_area([a, b, c]) > 0
                        && points.iter().all(|&it| in_circle(a, b, c, it).is_le())
                );
                assert!([[a, b], [b, c], [c, a]].into_iter().all(|edge| edges.insert(edge)));
            }
            assert_eq!(triangles.iter().copied().map(double_area).sum::<i128>(), area);
            let is_on_hull =
                |&[a, b]: &[Point; 2]| points.iter().all(|&it| double_area([a, b, it]) >= 0);
            assert!(
                edges.iter().all(|edge| edges.contains(&[edge[1], edge[0]]) || is_on_hull(edge))
            );
            assert!(area == 0 || points.iter().all(|it| triangles.as_flattened().contains(it)));
        }
    });
}

/// Enough for the halves to go to different threads.
#[test]
fn many_points_have_as_many_delaunay_triangles_as_spade_finds_and_no_edge_to_flip() {
    let sizes = select(vec![[150, 150], [30_000, 2], [1 << 29, 1 << 29]]);
    let clouds = sizes.prop_flat_map(|[width, height]: [i32; 2]| {
        vec((-width..width, 0..height).prop_map(|(x, y)| Point::new(x, y)), 25_000)
    });
    for_all(4, clouds, |points| {
        let triangles = delaunay(&points);
        let sides = triangles.iter().flat_map(|&[a, b, c]| [([a, b], c), ([b, c], a), ([c, a], b)]);
        let apexes: HashMap<[Point; 2], Point> = sides.collect();
        assert_eq!(apexes.len(), 3 * triangles.len());
        for (&[a, b], &c) in &apexes {
            assert!(apexes.get(&[b, a]).is_none_or(|&d| in_circle(a, b, c, d).is_le()));
        }
        let theirs = points.iter().map(|it| Point2::new(f64::from(it.x()), f64::from(it.y())));
        let theirs = DelaunayTriangulation::<_>::bulk_load(theirs.collect()).unwrap();
        assert_eq!(triangles.len(), theirs.num_inner_faces());
    });
}
