//! Diagrams of points, pairs, and arrangements.

use wiggle_room::geometry::*;

use super::inputs::*;
use super::{LOG, N_LOG, SQUARE, Table};

pub fn rows(table: &Table) {
    let points = |n| scattered(n, 1);
    table.row("voronoi-fortune", N_LOG, 5000, points, |it, trace| voronoi_cells(it, trace));
    let office = |n| (PostOffice::new(&points(n), &mut NoTrace), probes(n));
    table.row("voronoi-fortune, query", LOG, 1000, office, |(office, probes), trace| {
        probes.iter().filter_map(|&it| office.nearest(it, trace)).max()
    });
    let outline = |n| Vec::from_iter(union_all(grown_points(n / 4), &mut NoTrace).edges());
    table
        .row("voronoi-segments", N_LOG, 5000, outline, |it, trace| Voronoi::new(it.clone(), trace));
    table.row("voronoi-order-k, k = 3", N_LOG, 1000, points, |it, trace| {
        order_k_cells(it, 3, trace)
    });
    let round = |n| on_a_circle(n, 0.0);
    table.row("voronoi-farthest", N_LOG, 5000, round, |it, trace| farthest_cells(it, trace));
    table.row("delaunay-incremental", N_LOG, 2000, points, |it, trace| {
        delaunay_by_insertion(it, trace)
    });
    table.row("delaunay-lifting", N_LOG, 2000, points, |it, trace| delaunay_by_lifting(it, trace));
    table.row("closest-pair", N_LOG, 20_000, points, |it, trace| closest_pair(it, trace));
    table.row("diameter", N_LOG, 5000, round, |it, trace| diameter(it, trace));
    let lines = |n| {
        Vec::from_iter(
            scattered(n, 1).into_iter().zip(scattered(n, 2)).map(|(a, b)| Segment::new(a, b)),
        )
    };
    table.row("line-arrangement", SQUARE, 60, lines, |it, trace| Arrangement::new(it, trace));
}
