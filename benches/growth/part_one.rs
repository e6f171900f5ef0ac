//! Hulls, convex polygons and sweeps.

use fastrand::Rng;
use wiggle_room::geometry::*;

use super::inputs::*;
use super::{Counter, LINEAR, LOG, N_LOG, N_LOG_2, QUERIES, Table};

pub fn rows(table: &Table) {
    hulls(table);
    convex(table);
    sweeps(table);
    polygons(table);
}

fn hulls(table: &Table) {
    // Its hull has 16 corners, whatever n is.
    let fenced = |n| [scattered(n, 1), on_a_circle(16, 0.0)].concat();
    table
        .row("hull-gift-wrapping", LINEAR, 20_000, fenced, |it, trace| hull_by_wrapping(it, trace));
    let points = |n| scattered(n, 1);
    table.row("hull-graham", N_LOG, 20_000, points, |it, trace| convex_hull(it, trace));
    table.row("hull-incremental", N_LOG, 20_000, points, |it, trace| hull_by_tangents(it, trace));
    table.row("hull-divide", N_LOG, 20_000, points, |it, trace| hull_by_halving(it, trace));
}

fn convex(table: &Table) {
    table.row("halfplanes-duality", N_LOG, 5000, tangents, |it, trace| {
        ConvexRegion::by_duality(it, trace)
    });
    table.row("halfplanes-divide", N_LOG, 5000, tangents, |it, trace| {
        ConvexRegion::by_halving(it, trace)
    });
    let hulls = |n| [0.0, 900.0].map(|shift| Hull::around(&on_a_circle(n, shift)));
    let regions = |n| hulls(n).map(|hull| ConvexRegion::of_hull(&hull));
    table.row("convex-intersection", LINEAR, 5000, regions, |[a, b], trace| {
        a.intersection(b, trace)
    });
    table.row("minkowski-sum", LINEAR, 5000, hulls, |[a, b], trace| a.sum(b, trace));

    // Queries right on the border go all the way down.
    let border = on_a_circle(QUERIES + 7, 0.0);
    table.row("convex-hierarchy", LOG, 1000, hulls, |[hull, _], trace| {
        let ask = |&point| {
            (hull.contains(point, trace), hull.chord(Segment::new(point, Point::ORIGIN), trace))
        };
        border.iter().map(ask).collect::<Vec<_>>()
    });
    table.row("convex-overlap", LOG, 1000, hulls, |[a, b], trace| {
        (0..QUERIES).filter(|_| std::hint::black_box(a).overlaps(b, trace)).count()
    });
}

fn sweeps(table: &Table) {
    let sticks = |n| short_segments(n, Rng::f64);
    table.row("segment-intersections", N_LOG, 5000, sticks, |it, trace| {
        segment_intersections(it, trace)
    });
    table.row("subdivision", N_LOG, 5000, sticks, |it, trace| Subdivision::new(it, trace));
    let colours = |n| [0.1, 0.3].map(|turns| short_segments(n, |_| turns));
    table.row("red-blue-intersections", N_LOG, 5000, colours, |[red, blue], trace| {
        red_blue_intersections(red, blue, trace)
    });
    let wires = |n| short_segments(n, |random| f64::from(random.u8(0..4)) / 4.0);
    table.row("orthogonal-intersections", N_LOG, 20_000, wires, |it, trace| {
        orthogonal_intersections(it, trace)
    });
    let bent = |it: Segment| Arc::new(it.from, Point::new(it.from.x(), it.to.y()), it.to);
    let arcs = |n| sticks(n).into_iter().map(bent).collect::<Vec<_>>();
    table.row("arc-intersections", N_LOG, 300, arcs, |it, trace| arc_intersections(it, trace));
}

fn polygons(table: &Table) {
    type Operation = fn(&PolygonSet, &PolygonSet, &mut Counter) -> PolygonSet;
    let operations: [(&str, Operation); 3] = [
        ("polygon-union", PolygonSet::union),
        ("polygon-intersection", PolygonSet::intersection),
        ("polygon-difference", PolygonSet::difference),
    ];
    for (name, operation) in operations {
        table.row(
            name,
            N_LOG,
            5000,
            |n| [cog(n, 0.0), cog(n, 0.7)],
            |[a, b], trace| operation(a, b, trace),
        );
    }
    table
        .row("contour-union", N_LOG_2, 1000, grown_points, |it, trace| union_by_halving(it, trace));
    table.row("triangulation", N_LOG, 10_000, |n| cog(n, 0.0), Triangulation::new);
    table.row(
        "inside-test",
        LINEAR,
        20_000,
        |n| cog(n, 0.0),
        |it, trace| is_inside(it.rings(), Point::ORIGIN, trace),
    );
}
