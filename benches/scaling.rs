//! What ten times the input costs in time and memory.
//!
//! Memory is the most that a stage has on the heap at once, above what was there before it.

mod support;

use std::path::{Path, PathBuf};

use peak_alloc::PeakAlloc;
use support::scatter::{LOOSE, Scatter};
use support::{BOX, median, on_one_thread, random_grid, robot, saved, timed_once};
use wiggle_room::formats::load_level;
use wiggle_room::geometry::Point;
use wiggle_room::level::Level;
use wiggle_room::planning::{ConfigurationSpace, Method, Planner, Trip};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const ROUNDS: usize = 7;
const QUERIES: usize = 100;
const STAGES: [&str; 5] = ["Loading", "Space", "Shortest query", "Roadmap", "Safest query"];

#[derive(Clone, Copy)]
struct Cost {
    milliseconds: f64,
    megabytes: f64,
}

fn main() {
    println!("| Input | Stage | ms at n | Time grows | MB at n | Memory grows |");
    println!("|---|---|--:|--:|--:|--:|");
    on_one_thread(|| {
        print_growth("1,000 13-gons", [1_000, 10_000].map(scattered_level));
        print_growth("162 × 162 cells", [162, 512].map(|side| random_grid(side, 0.1)));
    });
}

fn print_growth(input: &str, files: [PathBuf; 2]) {
    let rounds: Vec<_> = (0..ROUNDS).map(|_| files.each_ref().map(|file| stages(file))).collect();
    for (nth, stage) in STAGES.iter().enumerate() {
        let [small, large] = [0, 1].map(|size| typical(rounds.iter().map(|it| it[size][nth])));
        println!(
            "| {input} | {stage} | {:.1} | {:.1} | {:.2} | {:.1} |",
            small.milliseconds,
            large.milliseconds / small.milliseconds,
            small.megabytes,
            large.megabytes / small.megabytes
        );
    }
}

/// The queries are the first that their planner is asked, and their time is a mean.
fn stages(file: &Path) -> [Cost; STAGES.len()] {
    let (loading, level) = cost(|| load_level(file).unwrap().content);
    let planner = Planner::new(level.room(), robot(BOX));
    let (growing, space) = cost(|| planner.space(0.0));
    let trips = random_trips(&space);
    let ask = |method| {
        let (all, ()) = cost(|| trips.iter().for_each(|&it| _ = planner.plan(it, method).unwrap()));
        Cost { milliseconds: all.milliseconds / QUERIES as f64, ..all }
    };
    let shortest = ask(Method::Shortest);
    let (mapping, _) = cost(|| planner.roadmap(0.0));
    [loading, growing, shortest, mapping, ask(Method::Safest)]
}

/// Between corners of the largest component.
fn random_trips(space: &ConfigurationSpace) -> Vec<Trip> {
    let largest = space.free().polygons().iter().max_by_key(|it| it.holes().len()).unwrap();
    let corners: Vec<Point> = largest.rings().flatten().copied().collect();
    let mut random = fastrand::Rng::with_seed(10);
    let mut corner = || corners[random.usize(..corners.len())];
    (0..QUERIES).map(|_| Trip::new(corner(), corner())).collect()
}

fn cost<T>(work: impl FnOnce() -> T) -> (Cost, T) {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    let (milliseconds, result) = timed_once(work);
    (Cost { milliseconds, megabytes: (HEAP.peak_usage() - before) as f64 / 1e6 }, result)
}

fn typical(costs: impl Iterator<Item = Cost>) -> Cost {
    let (times, sizes) = costs.map(|cost| (cost.milliseconds, cost.megabytes)).unzip();
    Cost { milliseconds: median(times), megabytes: median(sizes) }
}

fn scattered_level(count: u32) -> PathBuf {
    let room = Scatter::new(count, LOOSE).room();
    let mut level = Level::new("Scattered", room.bounds());
    level.obstacles = room.obstacles().to_vec();
    saved(&format!("scattered-{count}.ron"), &level.to_ron())
}
