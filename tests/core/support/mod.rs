//! What the tests share.

pub mod cases;
pub mod lattice;
pub mod maps;
pub mod random;

use wiggle_room::geometry::Point;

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
