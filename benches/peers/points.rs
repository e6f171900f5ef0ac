//! The hull, the Delaunay triangulation and nearest neighbours of 100,000 random points.

use geo::{ConvexHull, MultiPoint};
use rstar::RTree;
use spade::{DelaunayTriangulation, Point2, Triangulation};
use wiggle_room::geometry::{Hull, NoTrace, Point, PointTree, delaunay};

use crate::table::Times;

const COUNT: usize = 100_000;

pub fn compare() {
    let points = random_points(1);
    hull(&points);
    triangles(&points);
    nearest(&points, &random_points(2));
}

fn hull(points: &[Point]) {
    let cloud: MultiPoint = points.iter().map(ticks).collect();
    let (times, ours, theirs) = Times::of(|| Hull::around(points), || cloud.convex_hull());
    // Their ring repeats its first corner.
    let theirs = theirs.exterior().coords().skip(1).map(|it| point([it.x, it.y]));
    assert_eq!(sorted(ours.corners().iter().copied()), sorted(theirs));
    times.print("Hull of 100,000 points", "geo");
}

fn triangles(points: &[Point]) {
    let cloud: Vec<Point2<f64>> = points.iter().map(|it| ticks(it).into()).collect();
    let (times, ours, theirs) = Times::of(
        || delaunay(points),
        || DelaunayTriangulation::<_>::bulk_load(cloud.clone()).unwrap(),
    );
    let theirs = theirs.inner_faces().map(|face| face.positions().map(|it| point(it.into())));
    assert!(sorted(ours.into_iter().map(sorted)) == sorted(theirs.map(sorted)));
    times.print("Delaunay triangulation of them", "spade");
}

/// Both sides build a tree and then ask it one query after another.
fn nearest(points: &[Point], queries: &[Point]) {
    let [cloud, places] = [points, queries].map(|it| it.iter().map(ticks).collect::<Vec<_>>());
    let (times, ours, theirs) = Times::of(
        || {
            let tree = PointTree::kd(points, &mut NoTrace);
            let ask = |&query| points[tree.nearest(query, 1, &mut NoTrace)[0]];
            queries.iter().map(ask).collect::<Vec<_>>()
        },
        || {
            let tree = RTree::bulk_load(cloud.clone());
            places.iter().map(|&place| *tree.nearest_neighbor(place).unwrap()).collect::<Vec<_>>()
        },
    );
    assert!(ours.into_iter().eq(theirs.into_iter().map(point)));
    times.print("The nearest of them to 100,000 others", "rstar");
}

fn random_points(seed: u64) -> Vec<Point> {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..COUNT).map(|_| Point::new(random.i32(0..100_000_000), random.i32(0..100_000_000))).collect()
}

fn ticks(point: &Point) -> [f64; 2] {
    [point.x().into(), point.y().into()]
}

fn point([x, y]: [f64; 2]) -> Point {
    Point::new(x as i32, y as i32)
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort_unstable();
    items
}
