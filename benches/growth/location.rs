//! Point location. A map has about n edges.

use wiggle_room::geometry::*;

use super::inputs::*;
use super::{LOG, N_LOG, SQUARE, Table};

fn triangles(n: usize) -> PlanarMap {
    let triangles = delaunay_by_insertion(&scattered(n / 3, 1), &mut NoTrace);
    PlanarMap::new(&Vec::from_iter(triangles.into_iter().map(|it| filled(it.into())))).unwrap()
}

/// Long and thin, so that each crosses a third of all slabs.
fn slats(n: usize) -> PlanarMap {
    let slat = |nth: i32| {
        [(nth, 0), (nth + n as i32, 0), (nth, 1)].map(|(x, y)| Point::new(x, y + 2 * nth))
    };
    PlanarMap::new(&Vec::from_iter((0..n as i32 / 3).map(|nth| filled(slat(nth).into())))).unwrap()
}

pub fn rows(table: &Table) {
    table.row("locate-slabs, build", SQUARE, 600, slats, |it, trace| {
        SlabMap::new(it.clone(), usize::MAX, trace)
    });
    let slabs = |n| (SlabMap::new(triangles(n), usize::MAX, &mut NoTrace).unwrap(), probes(n / 3));
    table.row("locate-slabs", LOG, 2000, slabs, |(map, probes), trace| {
        probes.iter().filter_map(|&it| map.locate(it, trace)).max()
    });
    table.row("locate-trapezoids, build", N_LOG, 2000, triangles, |it, trace| {
        TrapezoidMap::new(it.clone(), trace)
    });
    let trapezoids = |n| (TrapezoidMap::new(triangles(n), &mut NoTrace), probes(n / 3));
    table.row("locate-trapezoids", LOG, 2000, trapezoids, |(map, probes), trace| {
        probes.iter().filter_map(|&it| map.locate(it, trace)).max()
    });
    table.row("locate-kirkpatrick, build", N_LOG, 2000, triangles, |it, trace| {
        TriangleHierarchy::new(it.clone(), trace)
    });
    let hierarchy = |n| (TriangleHierarchy::new(triangles(n), &mut NoTrace), probes(n / 3));
    table.row("locate-kirkpatrick", LOG, 2000, hierarchy, |(map, probes), trace| {
        probes.iter().filter_map(|&it| map.locate(it, trace)).max()
    });
}
