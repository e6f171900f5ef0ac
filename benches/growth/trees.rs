//! Search trees. A query finds a few items, whatever n is.

use wiggle_room::geometry::*;

use super::inputs::*;
use super::{Counter, LOG, LOG_2, N_LOG, N_LOG_2, N_LOG_3, ROOT, Table};

pub fn rows(table: &Table) {
    of_points(table);
    dynamic(table);
    let boxes =
        |n| Vec::from_iter(scattered(n, 1).into_iter().map(|it| Rect::new(it, beyond(it, 1.5))));
    table.row("rectangle-area", N_LOG, 5000, boxes, |it, trace| rectangle_area(it, trace));
}

fn of_points(table: &Table) {
    let plants: [fn(&[Point], &mut Counter) -> PointTree; 3] =
        [PointTree::kd, PointTree::quad, PointTree::bsp];
    for (name, plant) in ["kd-tree", "quadtree", "bsp-tree"].into_iter().zip(plants) {
        table.row(
            &format!("{name}, build"),
            N_LOG,
            10_000,
            |n| scattered(n, 1),
            |it, trace| plant(it, trace),
        );
        let tree = |n| (plant(&scattered(n, 1), &mut Counter::default()), probes(n));
        // The worst kind of box: a line across all points.
        let line = |at: Point| Rect::new(Point::new(0, at.y()), Point::new(Point::LIMIT, at.y()));
        table.row(&format!("{name}, box"), ROOT, 1000, tree, |(tree, probes), trace| {
            probes.iter().map(|&it| tree.in_box(line(it), trace).len()).sum::<usize>()
        });
        table.row(&format!("{name}, nearest"), LOG, 1000, tree, |(tree, probes), trace| {
            probes.iter().map(|&it| tree.nearest(it, 1, trace)[0]).max()
        });
    }
}

/// A row for changes inserts n items from left to right, which unbalances most, and removes them again.
fn dynamic(table: &Table) {
    let sorted = |n| {
        let mut points = scattered(n, 1);
        points.sort_unstable();
        points
    };
    let pair = |point: Point| [point.x(), point.y()];
    let ranges = |n| (RangeTree::new(scattered(n, 1).into_iter().map(pair)), probes(n));
    table.row("range-tree", LOG_2, 1000, ranges, |(tree, probes), trace| {
        probes
            .iter()
            .map(|&it| tree.in_box(pair(it), pair(beyond(it, 2.0)), trace).len())
            .sum::<usize>()
    });
    table.row("range-tree, 2n changes", N_LOG_2, 500, sorted, |points, trace| {
        let mut tree = RangeTree::default();
        points.iter().for_each(|&it| _ = tree.insert(pair(it), 0, trace));
        points.iter().all(|&it| tree.remove(pair(it), 0, trace))
    });

    let heap = |n| {
        (
            PrioritySearchTree::new(scattered(n, 1)),
            probes(n),
            beyond(Point::ORIGIN, (n as f64).sqrt().floor() - 2.0).y(),
        )
    };
    table.row("priority-search-tree", LOG, 1000, heap, |(tree, probes, bottom), trace| {
        probes
            .iter()
            .map(|&it| tree.above(it.x()..=beyond(it, 2.0).x(), *bottom, trace).len())
            .sum::<usize>()
    });
    table.row("priority-search-tree, 2n changes", N_LOG_2, 2000, sorted, |points, trace| {
        let mut tree = PrioritySearchTree::default();
        points.iter().for_each(|&it| _ = tree.insert(it, 0, trace));
        points.iter().all(|&it| tree.remove(it, 0, trace))
    });

    let row = |point: Point| Row::new([point.x(), beyond(point, 2.0).x()], point.y());
    let rows = |n| (SegmentTree::new(scattered(n, 1).into_iter().map(row)), probes(n));
    table.row("segment-tree", LOG_2, 1000, rows, |(tree, probes), trace| {
        probes
            .iter()
            .map(|&it| tree.stab(it.x(), it.y()..=beyond(it, 2.0).y(), trace).len())
            .sum::<usize>()
    });
    table.row("segment-tree, 2n changes", N_LOG_3, 500, sorted, |points, trace| {
        let mut tree = SegmentTree::default();
        points.iter().for_each(|&it| _ = tree.insert(row(it), 0, trace));
        points.iter().all(|&it| tree.remove(row(it), 0, trace))
    });
}
