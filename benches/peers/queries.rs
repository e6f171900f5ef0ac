//! Many shortest paths on one map.
//!
//! Our time is that of the whole process `plan --queries --json`: it reads the map, grows the walls,
//! builds any index, and prints each path with its clearance. polyanya's is that of its queries alone,
//! on a mesh of our free space that was merged and baked before the clock started.

use std::fmt::Write;
use std::path::Path;
use std::process::Command;

use wiggle_room::geometry::Point;
use wiggle_room::planning::{ConfigurationSpace, Room};

use crate::support::{BOX, at, map_path, navmesh, real_map, robot, timed, timed_once};
use crate::table::Times;

const QUERIES: usize = 4000;
const ROUNDS: usize = 3;

pub fn compare() {
    let rows = ["Berlin_0_256", "brc202d", "Aurora"].map(compare_on);
    Times::geometric_mean(rows.into_iter())
        .print("The geometric mean of those (at least 8, aim 20)", "polyanya");
}

fn compare_on(name: &str) -> Times {
    let map = format!("movingai/{name}.map");
    let room = real_map(&map).room();
    let space = ConfigurationSpace::new(&room, &robot(BOX), 0.0);
    let polygons = space.free().polygons().iter().enumerate();
    let (component, largest) = polygons.max_by(|a, b| a.1.area().total_cmp(&b.1.area())).unwrap();
    let queries = random_queries(&room, |point| space.component(point) == Some(component));
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}.csv"));
    std::fs::write(&file, csv(&queries)).unwrap();

    let mesh = navmesh::tuned_mesh(&navmesh::rings_of(largest));
    let round = |_| {
        let ask = |&ends| navmesh::length(&mesh, ends);
        let (peer, theirs) = timed_once(|| queries.iter().map(ask).collect::<Vec<_>>());
        let (one_thread, alone) = timed(3, || plan(&map, &file, 1));
        let (all_threads, together) = timed(3, || plan(&map, &file, rayon::current_num_threads()));
        assert!(alone == together, "on {name}, the output depends on the threads");
        assert_eq!(alone.lines().count(), QUERIES);
        for ((line, theirs), ends) in alone.lines().zip(theirs).zip(&queries) {
            let answer: serde_json::Value = serde_json::from_str(line).unwrap();
            let (ours, theirs) = (answer["length"].as_f64().unwrap(), theirs.unwrap());
            assert!(navmesh::agree(ours, theirs), "{name}, {ends:?}: {ours}, not {theirs}");
        }
        Times { peer, one_thread, all_threads }
    };
    let times = Times::median((0..ROUNDS).map(round));
    times.print(&format!("4,000 queries on {name}"), "polyanya");
    times
}

/// Between the centres of cells.
fn random_queries(room: &Room, is_wanted: impl Fn(Point) -> bool) -> Vec<[Point; 2]> {
    let mut random = fastrand::Rng::with_seed(4000);
    let size = room.bounds().max().to_units();
    let cells = std::iter::repeat_with(|| at(size.map(|side| (side * random.f64()).floor() + 0.5)));
    let ends: Vec<Point> = cells.filter(|&cell| is_wanted(cell)).take(2 * QUERIES).collect();
    ends.as_chunks().0.to_vec()
}

fn csv(queries: &[[Point; 2]]) -> String {
    let mut text = "x0,y0,x1,y1\n".to_owned();
    for [[x0, y0], [x1, y1]] in queries.iter().map(|ends| ends.map(Point::to_units)) {
        writeln!(text, "{x0},{y0},{x1},{y1}").unwrap();
    }
    text
}

fn plan(map: &str, queries: &Path, threads: usize) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wiggle-room"));
    command.arg("plan").arg(map_path(map)).args(["--json", "--robot", BOX, "--queries"]);
    let output = command.arg(queries).env("RAYON_NUM_THREADS", threads.to_string()).output();
    String::from_utf8(output.unwrap().stdout).unwrap()
}
