//! Hulls in space.

use wiggle_room::geometry::*;

use super::inputs::scattered;
use super::{N_LOG, Table};

pub fn rows(table: &Table) {
    // On a bowl, so that all are corners.
    let points = |n| {
        let lifted = |foot: Point| {
            let [x, y] = foot.to_units();
            Point3 { foot, z: ((x * x + y * y) * 10_000.0) as i32 }
        };
        Vec::from_iter(scattered(n, 1).into_iter().map(lifted))
    };
    table.row("hull3-incremental", N_LOG, 2000, points, |it, trace| Hull3::by_insertion(it, trace));
    table.row("hull3-divide", N_LOG, 2000, points, |it, trace| Hull3::by_halving(it, trace));
}
