//! What the benchmarks share.

#![allow(dead_code, reason = "each benchmark uses a part of this")]

use std::path::{Path, PathBuf};
use std::time::Instant;

/// A real map, from `WIGGLE_MAPS` or `../shared/maps` beside the checkout.
pub fn map_path(name: &str) -> PathBuf {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/maps");
    std::env::var_os("WIGGLE_MAPS").map_or_else(beside, PathBuf::from).join(name)
}

/// The median time of some runs in milliseconds, and the last result.
pub fn timed<T>(runs: usize, mut work: impl FnMut() -> T) -> (f64, T) {
    let mut run = || {
        let start = Instant::now();
        let result = std::hint::black_box(work());
        (start.elapsed().as_secs_f64() * 1e3, result)
    };
    let mut times: Vec<f64> = (1..runs).map(|_| run().0).collect();
    let (last_time, result) = run();
    times.push(last_time);
    times.sort_by(f64::total_cmp);
    (times[times.len() / 2], result)
}
