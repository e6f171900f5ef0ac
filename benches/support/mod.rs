//! What the benchmarks share.

#![allow(dead_code, reason = "each benchmark uses a part of this")]

pub mod navmesh;
pub mod scatter;

use std::path::{Path, PathBuf};
use std::time::Instant;

use wiggle_room::formats::load_level;
use wiggle_room::geometry::Point;
use wiggle_room::level::Level;
use wiggle_room::planning::Robot;

/// The robot of most rows. It passes a gap of one cell.
pub const BOX: &str = "box:0.6x0.6";

/// A real map, from `WIGGLE_MAPS` or `../shared/maps` beside the checkout.
pub fn map_path(name: &str) -> PathBuf {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/maps");
    std::env::var_os("WIGGLE_MAPS").map_or_else(beside, PathBuf::from).join(name)
}

pub fn real_map(name: &str) -> Level {
    load_level(map_path(name)).unwrap().content
}

pub fn robot(shape: &str) -> Robot {
    Robot::new(shape.parse().unwrap()).unwrap()
}

pub fn at([x, y]: [f64; 2]) -> Point {
    Point::from_units(x, y).unwrap()
}

/// The time in milliseconds, and the result.
pub fn timed_once<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = Instant::now();
    let result = std::hint::black_box(work());
    (start.elapsed().as_secs_f64() * 1e3, result)
}

/// The median time of some runs in milliseconds, and the last result.
pub fn timed<T>(runs: usize, mut work: impl FnMut() -> T) -> (f64, T) {
    let mut times: Vec<f64> = (1..runs).map(|_| timed_once(&mut work).0).collect();
    let (last_time, result) = timed_once(work);
    times.push(last_time);
    (median(times), result)
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Does the work on a pool of one thread.
pub fn on_one_thread<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap().install(work)
}

/// Runs the parts that the command line names, or all.
pub fn run_parts(parts: &[(&str, fn())]) {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|it| !it.starts_with('-')).collect();
    for name in &wanted {
        assert!(parts.iter().any(|(part, _)| part == name), "there is no part `{name}`");
    }
    let is_wanted = |name| wanted.is_empty() || wanted.iter().any(|it| it == name);
    parts.iter().filter(|(name, _)| is_wanted(name)).for_each(|(_, run)| run());
}

/// The file of a square map, with about this fraction of its cells blocked.
pub fn random_grid(side: usize, blocked: f64) -> PathBuf {
    let mut random = fastrand::Rng::with_seed(10);
    let mut text = format!("type octile\nheight {side}\nwidth {side}\nmap\n");
    for _ in 0..side {
        text.extend(
            (0..side).map(|_| if random.f64() < blocked { '@' } else { '.' }).chain(['\n']),
        );
    }
    saved(&format!("random-{side}.map"), &text)
}

pub fn saved(name: &str, text: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, text).unwrap();
    path
}

/// The most memory that this process has had. Only Linux tells.
pub fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let peak =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next());
    Some(peak?.parse::<f64>().ok()? / 1024.0)
}

/// Of all threads, to the hundredth.
pub fn processor_seconds() -> f64 {
    let stat = std::fs::read_to_string("/proc/self/stat").expect("this needs Linux");
    let fields = stat.rsplit(") ").next().unwrap().split(' ');
    fields.skip(11).take(2).map(|ticks| ticks.parse::<f64>().unwrap()).sum::<f64>() / 100.0
}
