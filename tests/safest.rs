//! The safest path on the small hard levels, and on real maps.

use std::path::{Path, PathBuf};

use wiggle_room::formats::{load_level, load_queries};
use wiggle_room::planning::{ConfigurationSpace, Method, NoWay, Planner, Robot, Trip};

#[test]
fn each_sliding_case_has_its_status_and_best_clearance() {
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    let mut checked = 0;
    for row in csv::Reader::from_path(cases.join("expected.csv")).unwrap().records() {
        let row = row.unwrap();
        let (name, status, best) = (&row[0], &row[1], &row[3]);
        let level = load_level(cases.join(name).with_extension("ron")).unwrap().content;
        let mission = &level.robots[0];
        let planner = Planner::new(level.room(), mission.robot.clone());
        let motion = match (planner.plan(mission.trip, Method::Safest), status) {
            (Ok(motion), "found") => motion,
            (Err(NoWay::NoPath), "no_path")
            | (Err(NoWay::StartBlocked), "start_blocked")
            | (Err(NoWay::GoalBlocked), "goal_blocked") => continue,
            (answer, _) => panic!("{name}: expected {status}, got {answer:?}"),
        };
        assert_eq!(planner.checker().check(&motion), Ok(()), "{name}");
        if mission.robot.turn_steps().is_none() {
            let clearance = planner.checker().clearance(&motion);
            assert!(
                (clearance - best.parse::<f64>().unwrap()).abs() <= 0.002,
                "{name}: {clearance}"
            );
            checked += 1;
        }
    }
    assert!(checked >= 15);
}

fn maps() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/maps")
}

/// The Moving AI and ROS maps in a folder and below it.
fn map_files(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let below = |path: PathBuf| if path.is_dir() { map_files(&path) } else { vec![path] };
    let is_map = |path: &PathBuf| path.extension().is_some_and(|it| it == "map" || it == "yaml");
    paths.flat_map(below).filter(is_map).collect()
}

#[test]
#[ignore = "needs the maps in ../shared/maps"]
fn the_diagrams_of_real_maps_are_valid() {
    let files = map_files(&maps());
    assert!(files.len() >= 15);
    let robot = Robot::new("box:0.3x0.2".parse().unwrap()).unwrap();
    for file in files {
        let room = load_level(&file).unwrap().content.room();
        for roadmap in [room.roadmap(), ConfigurationSpace::new(&room, &robot, 30.0).roadmap()] {
            assert_eq!(roadmap.diagram().validate(), Ok(()), "{}", file.display());
        }
    }
}

#[test]
#[ignore = "needs the maps in ../shared/maps"]
fn real_queries_keep_at_least_the_clearance_of_the_shortest_way() {
    for (map, robot, queries) in [
        ("movingai/Aurora.map", "disc:0.005", "Aurora.published.csv"),
        ("movingai/Berlin_0_256.map", "disc:0.45", "Berlin_0_256.disc-0.45.csv"),
        ("movingai/brc202d.map", "box:0.6x0.6", "brc202d.box-0.6x0.6.csv"),
        ("movingai/den312d.map", "box:0.6x0.6", "den312d.box-0.6x0.6.csv"),
        ("ros/nav2/depot.yaml", "disc:0.22", "depot.disc-0.22.csv"),
        ("ros/turtlebot3_world/map.yaml", "disc:0.11", "turtlebot3_world.disc-0.11.csv"),
    ] {
        let level = load_level(maps().join(map)).unwrap().content;
        let planner = Planner::new(level.room(), Robot::new(robot.parse().unwrap()).unwrap());
        let queries = load_queries(maps().join("expected").join(queries), level.bounds).unwrap();
        assert!(!queries.content.is_empty());
        for [from, to] in queries.content {
            let [safest, shortest] = [Method::Safest, Method::Shortest].map(|method| {
                let motion = planner.plan(Trip::new(from, to), method).unwrap();
                assert_eq!(planner.checker().check(&motion), Ok(()), "{map}: {from} to {to}");
                planner.checker().clearance(&motion)
            });
            // Waypoints are rounded to ticks.
            assert!(safest >= shortest - 0.00005, "{map}: {from} to {to}: {safest} < {shortest}");
        }
    }
}
