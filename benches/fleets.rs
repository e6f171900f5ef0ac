//! Fleets of discs on the Moving AI multi-agent maps, beside AA-SIPP(m). The checker judges each plan.

mod support;

use support::{at, map_path, peak_megabytes, processor_seconds, real_map, robot, run_parts};
use wiggle_room::formats::load_queries;
use wiggle_room::geometry::Point;
use wiggle_room::level::Level;
use wiggle_room::planning::{Agent, Fleet, Method, Planner, TimedMotion, Trip};

const DISC: &str = "disc:0.4";
/// The map, the number of trips, and the peer's sum of arrival times and processor seconds.
const SETS: [(&str, usize, f64, f64); 4] = [
    ("random-32-32-20", 50, 1086.0, 0.04),
    ("room-64-64-8", 50, 2761.6, 0.20),
    ("warehouse-10-20-10-2-2", 200, 15804.6, 2.9),
    ("den520d", 100, 14207.6, 4.5),
];

fn main() {
    run_parts(&[("sets", sets), ("thousand", thousand)]);
}

fn sets() {
    println!("| Map | Robots | Alone | Ours | Peer | Excess, ours / peer's | Our s | Peer's s |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    for (name, count, peer, peer_seconds) in SETS {
        let level = real_map(&format!("fleet/{name}.map"));
        let rows = load_queries(map_path(&format!("fleet/{name}.{count}.csv")), level.bounds);
        let [alone, ours, seconds] = measure(&level, &rows.unwrap().content);
        let ratio = (ours - alone) / (peer - alone);
        println!(
            "| {name} | {count} | {alone:.1} | {ours:.1} | {peer:.1} | {ratio:.2} | {seconds:.2} | {peer_seconds} |"
        );
        assert!(ours <= peer, "the peer's plan is better");
    }
    println!("\nPeak memory: {:.0} MB\n", peak_megabytes().unwrap_or(f64::NAN));
}

/// Between the middles of random cells, all different.
fn thousand() {
    let level = real_map("fleet/den520d.map");
    let space = Planner::new(level.room(), robot(DISC)).space(0.0);
    let [width, height] = level.bounds.max().to_units().map(|side| side as u32);
    let middle = |cell| at([cell % width, cell / width].map(|it| f64::from(it) + 0.5));
    let mut cells =
        Vec::from_iter((0..width * height).map(middle).filter(|&it| space.contains(it)));
    fastrand::Rng::with_seed(0).shuffle(&mut cells);
    let [alone, ours, seconds] = measure(&level, &cells.as_chunks().0[..1000]);
    let megabytes = peak_megabytes().unwrap_or(f64::NAN);
    println!("1,000 on den520d: {ours:.1}, alone {alone:.1}, {seconds:.1} s, {megabytes:.0} MB");
}

/// The sums of arrival times alone and together, and the processor seconds for the latter.
fn measure(level: &Level, ends: &[[Point; 2]]) -> [f64; 3] {
    let trips = Vec::from_iter(ends.iter().map(|&[start, goal]| Trip::new(start, goal)));
    let (disc, before) = (robot(DISC), processor_seconds());
    let fleet = Fleet::new(level.room(), trips.iter().map(|&trip| Agent::new(disc.clone(), trip)));
    let answers = fleet.plan().unwrap();
    let seconds = processor_seconds() - before;
    assert_eq!(answers.iter().flatten().count(), trips.len(), "some robots do not arrive");
    assert_eq!(fleet.checker(&answers).first_conflict(), None);
    let alone = Planner::new(level.room(), disc).plan_all(&trips, Method::Shortest);
    let alone = alone.iter().flatten().map(|motion| motion.length()).sum();
    [alone, answers.iter().flatten().map(TimedMotion::arrival).sum(), seconds]
}
