//! What the tests share.

pub mod cases;
pub mod curves;
pub mod grid;
pub mod lattice;
pub mod maps;
mod property;

use std::path::{Path, PathBuf};

pub use property::for_all;
use wiggle_room::geometry::{Point, Segment};

/// A point in units.
pub fn at(x: f64, y: f64) -> Point {
    Point::from_units(x, y).unwrap()
}

/// Points in units.
pub fn points(places: &[(f64, f64)]) -> Vec<Point> {
    places.iter().map(|&(x, y)| at(x, y)).collect()
}

/// In units.
pub fn distance(a: Point, b: Point) -> f64 {
    let ([ax, ay], [bx, by]) = (a.to_units(), b.to_units());
    (bx - ax).hypot(by - ay)
}

/// In units.
pub fn distance_to_segment(edge: Segment, point: Point) -> f64 {
    let [[ax, ay], [bx, by], [x, y]] = [edge.from, edge.to, point].map(Point::to_units);
    let (along_x, along_y) = (bx - ax, by - ay);
    let t = ((x - ax) * along_x + (y - ay) * along_y) / (along_x * along_x + along_y * along_y);
    let t = t.clamp(0.0, 1.0);
    (ax + t * along_x - x).hypot(ay + t * along_y - y)
}

/// An input on which the planner once went wrong.
pub fn fault(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/faults/planner").join(name)
}

/// Runs a property once for each seed, and names the seed if it fails.
pub fn for_seeds(count: u64, mut property: impl FnMut(&mut fastrand::Rng)) {
    struct Blame(u64);
    impl Drop for Blame {
        fn drop(&mut self) {
            if std::thread::panicking() {
                eprintln!("the property fails with seed {}", self.0);
            }
        }
    }
    let effort = std::env::var("WIGGLE_TEST_EFFORT").map_or(1, |times| times.parse().unwrap());
    for seed in 0..count * effort {
        let _blame = Blame(seed);
        property(&mut fastrand::Rng::with_seed(seed));
    }
}
