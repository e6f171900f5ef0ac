//! Robots of three shapes on patrol across a city, in the headless world, with contacts reported.
//!
//! Times are processor seconds, and each row has a process of its own. Linux only.

mod support;

use std::process::Command;

use support::{real_map, robot};
use wiggle_room::formats::load_queries;
use wiggle_room::level::Mission;
use wiggle_room::planning::{Method, Planner, Trip};
use wiggle_room::sim::{Patrol, RobotId, Simulation, Status};

const MAP: &str = "movingai/Berlin_0_256.map";
const SHAPES: [&str; 3] = ["disc:0.3", "box:0.6x0.6", "polygon:-0.3,-0.3,0.4,0,-0.3,0.3"];
/// In units a second, and in seconds.
const SPEED: f64 = 2.0;
const RUN: f64 = 120.0;
const ROUNDS: usize = 3;

fn main() {
    if let Ok(count) = std::env::var("WIGGLE_CROWD") {
        return println!("{}", serde_json::json!(drive(count.parse().unwrap())));
    }
    println!(
        "| Robots | Loading | Driving {RUN} s | Times real time | Peak memory | Arrivals | Times the row above |"
    );
    println!("|--:|--:|--:|--:|--:|--:|--:|");
    let mut above = None;
    for count in [10, 100, 1000] {
        let rounds = (0..ROUNDS).map(|_| in_own_process(count));
        let [loading, driving, megabytes, arrivals] =
            rounds.min_by(|a, b| (a[0] + a[1]).total_cmp(&(b[0] + b[1]))).unwrap();
        let total = loading + driving;
        let growth =
            above.replace(total).map_or(String::new(), |above| format!("{:.1}", total / above));
        println!(
            "| {count} | {loading:.2} s | {driving:.2} s | {:.0} | {megabytes:.0} MB | {arrivals} | {growth} |",
            RUN / total
        );
    }
}

fn in_own_process(count: usize) -> [f64; 4] {
    let output = Command::new(std::env::current_exe().unwrap())
        .env("WIGGLE_CROWD", count.to_string())
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

/// The seconds of loading and of driving, the peak memory in MB, and the number of arrivals.
fn drive(count: usize) -> [f64; 4] {
    let mut level = real_map(MAP);
    let queries =
        load_queries(support::map_path(&format!("{MAP}.scen")), level.bounds).unwrap().content;
    let mut random = fastrand::Rng::with_seed(18);
    level.robots = Vec::from_iter((0..count).map(|index| {
        let [start, goal] = random.choice(&queries).copied().unwrap();
        let mut mission = Mission::new(robot(SHAPES[index % SHAPES.len()]), Trip::new(start, goal));
        mission.speed = Some(SPEED);
        mission
    }));

    let start = support::processor_seconds();
    let mut simulation = Simulation::new(level.clone()).unwrap();
    let ids = || (0..).map(RobotId).zip(&level.robots);
    let patrols = Vec::from_iter(ids().map(|(id, it)| {
        (simulation.entity(id).unwrap(), Patrol::through([it.trip.goal, it.trip.start.position]))
    }));
    simulation.edit(|world| world.insert_batch(patrols));
    let loaded = support::processor_seconds();
    simulation.run_for(RUN);
    let (end, megabytes) = (support::processor_seconds(), support::peak_megabytes().unwrap());

    // Each has driven to and fro as often as its own planner says.
    let planners = SHAPES.map(|shape| Planner::new(level.room(), robot(shape)));
    for ((id, mission), planner) in ids().zip(planners.iter().cycle()) {
        let leg = planner.plan(mission.trip, Method::Shortest).unwrap().length() / SPEED;
        let arrivals = simulation.arrivals(id).len() as f64;
        assert!(((RUN / (leg + 2.0 / 64.0)).floor()..=RUN / leg).contains(&arrivals), "{id:?}");
        assert_eq!(simulation.status(id), Some(Status::Driving));
        assert_eq!(planner.checker().check_pose(simulation.pose(id).unwrap()), Ok(()));
    }
    let arrivals: usize = ids().map(|(id, _)| simulation.arrivals(id).len()).sum();
    [loaded - start, end - loaded, megabytes, arrivals as f64]
}
