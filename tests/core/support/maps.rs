//! Other people's real maps. They are not part of the project, so their tests are `#[ignore]`d, and
//! when they are asked for they fail without the maps.

use std::path::{Path, PathBuf};

use serde::Deserialize;
use wiggle_room::formats::load_level;
use wiggle_room::level::Level;
use wiggle_room::planning::{Planner, Robot, Trip};

use super::at;

/// `WIGGLE_MAPS`, or `../shared/maps` beside the checkout.
pub fn folder() -> PathBuf {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/maps");
    let folder = std::env::var_os("WIGGLE_MAPS").map_or_else(beside, PathBuf::from);
    assert!(folder.is_dir(), "no maps in {}: set WIGGLE_MAPS", folder.display());
    folder
}

/// Every Moving AI and ROS map.
pub fn all() -> Vec<PathBuf> {
    let files =
        entries(folder().join("movingai")).chain(entries(folder().join("ros")).flat_map(entries));
    let is_map =
        |path: &PathBuf| path.extension().is_some_and(|kind| kind == "map" || kind == "yaml");
    let mut maps: Vec<PathBuf> = files.filter(is_map).collect();
    maps.sort();
    assert!(maps.len() >= 15, "only {} maps", maps.len());
    maps
}

/// Every SVG, GeoJSON and WKT drawing.
pub fn drawings() -> Vec<PathBuf> {
    let drawings: Vec<PathBuf> = entries(folder().join("drawings")).collect();
    assert!(drawings.len() >= 6, "only {} drawings", drawings.len());
    drawings
}

fn entries(folder: PathBuf) -> impl Iterator<Item = PathBuf> {
    folder.read_dir().unwrap().map(|entry| entry.unwrap().path())
}

pub fn load(path: impl AsRef<Path>) -> Level {
    load_level(folder().join(path)).unwrap().content
}

pub fn planner(level: &Level, robot: &str) -> Planner {
    Planner::new(level.room(), Robot::new(robot.parse().unwrap()).unwrap())
}

/// Queries on one map, with reference lengths.
pub struct Reference {
    pub name: &'static str,
    pub planner: Planner,
    pub trips: Vec<Trip>,
    pub lengths: Vec<f64>,
}

pub fn references() -> impl Iterator<Item = Reference> {
    #[derive(Deserialize)]
    struct Row {
        x0: f64,
        y0: f64,
        x1: f64,
        y1: f64,
        length: f64,
    }
    let tables = [
        ("Aurora.published", "movingai/Aurora.map", "disc:0.005"),
        ("Berlin_0_256.disc-0.45", "movingai/Berlin_0_256.map", "disc:0.45"),
        ("brc202d.box-0.6x0.6", "movingai/brc202d.map", "box:0.6x0.6"),
        ("den312d.box-0.6x0.6", "movingai/den312d.map", "box:0.6x0.6"),
        ("depot.disc-0.22", "ros/nav2/depot.yaml", "disc:0.22"),
        ("turtlebot3_world.disc-0.11", "ros/turtlebot3_world/map.yaml", "disc:0.11"),
    ];
    tables.into_iter().map(|(name, map, robot)| {
        let table = csv::Reader::from_path(folder().join(format!("expected/{name}.csv"))).unwrap();
        let query = |row: Row| (Trip::new(at(row.x0, row.y0), at(row.x1, row.y1)), row.length);
        let (trips, lengths): (Vec<_>, _) =
            table.into_deserialize().map(Result::unwrap).map(query).unzip();
        assert!(trips.len() >= 50, "{name} has only {} queries", trips.len());
        Reference { name, planner: planner(&load(map), robot), trips, lengths }
    })
}
