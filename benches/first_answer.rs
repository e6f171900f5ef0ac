//! From a map's file to the first shortest path, beside polyanya.
//!
//! polyanya cannot read a map or grow obstacles, so it is handed the finished free space, and its
//! time covers only its mesh and the query.

mod support;

use std::process::Command;

use support::{map_path, navmesh, timed};
use wiggle_room::formats::load_level;
use wiggle_room::geometry::{Point, Polygon};
use wiggle_room::planning::{Method, Motion, Planner, Robot, Trip};

const RUNS: usize = 7;
/// The longest query of each map's scenario file, as centres of cells.
const QUERIES: [(&str, [f64; 4]); 2] =
    [("brc202d", [257.5, 92.5, 121.5, 248.5]), ("Aurora", [993.5, 477.5, 34.5, 145.5])];

fn main() {
    if let Ok(name) = std::env::var("WIGGLE_MEASURE_MEMORY") {
        let (_, query) = QUERIES.into_iter().find(|(map, _)| *map == name).unwrap();
        first_answer(&name, trip(query));
        return print_peak_memory();
    }
    println!("| Map | Ours | Peak memory | polyanya | Ours / polyanya |\n|---|---|---|---|---|");
    for (name, query) in QUERIES {
        let (ours, (planner, motion)) = timed(RUNS, || first_answer(name, trip(query)));
        let space = planner.space(0.0);
        let component = &space.free().polygons()[space.component(trip(query).goal).unwrap()];
        let (theirs, length) = timed(RUNS, || polyanya_answer(component, trip(query)));
        assert!(
            (length / motion.length() - 1.0).abs() < 0.001,
            "{length}, not {}",
            motion.length()
        );
        let memory = peak_memory_of(name);
        println!("| {name} | {ours:.0} ms | {memory} | {theirs:.0} ms | {:.2} |", ours / theirs);
    }
}

fn trip([x0, y0, x1, y1]: [f64; 4]) -> Trip {
    Trip::new(Point::from_units(x0, y0).unwrap(), Point::from_units(x1, y1).unwrap())
}

fn first_answer(name: &str, trip: Trip) -> (Planner, Motion) {
    let level = load_level(map_path(&format!("movingai/{name}.map"))).unwrap().content;
    let planner = Planner::new(level.room(), Robot::new("box:0.6x0.6".parse().unwrap()).unwrap());
    let motion = planner.plan(trip, Method::Shortest).unwrap();
    std::hint::black_box(planner.checker().clearance(&motion));
    (planner, motion)
}

fn polyanya_answer(free: &Polygon, trip: Trip) -> f64 {
    let mesh = navmesh::mesh(&navmesh::rings_of(free));
    navmesh::length(&mesh, [trip.start.position, trip.goal]).expect("polyanya finds a path")
}

/// In a process of its own, since a peak never falls.
fn peak_memory_of(name: &str) -> String {
    let mut command = Command::new(std::env::current_exe().unwrap());
    String::from_utf8(command.env("WIGGLE_MEASURE_MEMORY", name).output().unwrap().stdout).unwrap()
}

fn print_peak_memory() {
    match support::peak_megabytes() {
        Some(megabytes) => print!("{megabytes:.0} MB"),
        None => print!("measured on Linux only"),
    }
}
