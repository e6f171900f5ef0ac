//! Builds the segment Voronoi diagram beside boostvoronoi, on the same segments and one thread each.
//!
//! `cargo bench --no-default-features --bench voronoi`
//!
//! The inputs are the contours of random overlapping 13-gons, and of real maps. A second table
//! times whole roadmaps, and the safest path on them.

mod support;

use std::error::Error;
use std::f64::consts::TAU;

use boostvoronoi::prelude::Builder;
use wiggle_room::formats::{load_level, load_queries};
use wiggle_room::geometry::{NoTrace, Point, Rect, Segment, Site, Voronoi};
use wiggle_room::planning::{Method, Obstacle, Planner, Robot, Room, Shape, Trip};

use support::{map_path, timed};

const RUNS: usize = 7;
const MAPS: [&str; 7] = [
    "movingai/Berlin_0_256.map",
    "movingai/brc202d.map",
    "movingai/Aurora.map",
    "movingai/random512-10-0.map",
    "ros/nav2/depot.yaml",
    "ros/mit_racecar/stata_basement.yaml",
    "ros/willow/willow-2010-02-18-0.10.yaml",
];

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    println!("| Input | Segments | Ours, ms | boostvoronoi, ms | Ratio |\n|---|--:|--:|--:|--:|");
    for count in [100, 1_000, 10_000] {
        compare(&format!("{count} 13-gons"), &scattered_polygons(count)?)?;
    }
    for map in MAPS {
        let level = load_level(map_path(map))?.content;
        compare(&level.name, &level.room())?;
    }
    println!("\n| Map | Robot | Roadmap, ms | A query, ms |\n|---|---|--:|--:|");
    plan("movingai/Berlin_0_256.map", "disc:0.45", "Berlin_0_256.disc-0.45.csv")?;
    plan("movingai/brc202d.map", "box:0.6x0.6", "brc202d.box-0.6x0.6.csv")?;
    plan("movingai/Aurora.map", "disc:0.005", "Aurora.published.csv")
}

fn plan(map: &str, robot: &str, queries: &str) -> Outcome<()> {
    let level = load_level(map_path(map))?.content;
    let queries = load_queries(map_path("expected").join(queries), level.bounds)?.content;
    let mover = Robot::new(robot.parse()?)?;
    let (building, planner) = timed(RUNS, || {
        let planner = Planner::new(level.room(), mover.clone());
        planner.roadmap(0.0);
        planner
    });
    let answer = |&[from, to]: &[Point; 2]| planner.plan(Trip::new(from, to), Method::Safest);
    let (asking, motions) =
        timed(RUNS, || queries.iter().map(answer).collect::<Result<Vec<_>, _>>());
    println!(
        "| {} | `{robot}` | {building:.0} | {:.2} |",
        level.name,
        asking / motions?.len() as f64
    );
    Ok(())
}

fn compare(name: &str, room: &Room) -> Outcome<()> {
    let segments = contour(room);
    let rows: Vec<[i32; 4]> =
        segments.iter().map(|it| [it.from.x(), it.from.y(), it.to.x(), it.to.y()]).collect();
    let (ours, diagram) = timed(RUNS, || Voronoi::new(segments.iter().copied(), &mut NoTrace));
    let (theirs, peer) =
        timed(RUNS, || Builder::<i32>::default().with_segments(rows.iter())?.build());
    let diagram = diagram?;
    diagram.validate()?;
    assert_eq!(diagram.sites().count(), peer?.cells().len(), "the cells of {name}");
    println!("| {name} | {} | {ours:.1} | {theirs:.1} | {:.1} |", segments.len(), theirs / ours);
    Ok(())
}

/// The segments of a room's roadmap, from left to right.
fn contour(room: &Room) -> Vec<Segment> {
    let segment = |site| if let Site::Segment(segment) = site { Some(segment) } else { None };
    let mut segments: Vec<Segment> = room.roadmap().diagram().sites().filter_map(segment).collect();
    segments.sort_unstable();
    segments
}

fn scattered_polygons(count: u32) -> Outcome<Room> {
    let mut random = fastrand::Rng::with_seed(13);
    let side = 2.5 * f64::from(count).sqrt();
    let polygon = |_| -> Outcome<Obstacle> {
        let (x, y) = (side * random.f64(), side * random.f64());
        let corner = |step| {
            let (angle, reach) = (f64::from(step) * TAU / 13.0, 0.5 + random.f64());
            Point::from_units(x + reach * angle.cos(), y + reach * angle.sin())
        };
        Ok(Obstacle::new(Shape::Polygon((0..13).map(corner).collect::<Result<_, _>>()?))?)
    };
    let obstacles: Vec<Obstacle> = (0..count).map(polygon).collect::<Outcome<_>>()?;
    Ok(Room::new(Rect::new(Point::ORIGIN, Point::from_units(side, side)?), obstacles))
}
