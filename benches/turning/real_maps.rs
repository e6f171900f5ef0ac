//! From a real map's file to a motion, on one thread, as a multiple of the same for a box that slides.

use std::f64::consts::TAU;
use std::path::Path;

use wiggle_room::formats::load_level;
use wiggle_room::geometry::NoTrace;
use wiggle_room::planning::{Method, NoWay, Planner, Robot, RobotShape, Trip};

use crate::HEAP;
use crate::support::{
    BOX, at, map_path, median, on_one_thread, random_grid, real_map, robot, timed_once,
};

const ROUNDS: usize = 3;
const TRIPS: usize = 12;
const CRATE: &str = "box:1x0.6";

const AURORA: &str = "movingai/Aurora.map";
const BERLIN: &str = "movingai/Berlin_0_256.map";
const ROOMS: &str = "movingai/16room_000.map";
const DEPOT: &str = "ros/nav2/depot.yaml";
const WILLOW: &str = "ros/willow/willow-2010-02-18-0.10.yaml";

const ACROSS_AURORA: [f64; 4] = [2.5, 101.5, 949.5, 617.5];
const ACROSS_BERLIN: [f64; 4] = [35.5, 1.5, 254.5, 254.5];

struct Run {
    milliseconds: f64,
    megabytes: f64,
    length: Result<f64, NoWay>,
}

pub fn print_targets() {
    println!("\n| Work | Map | Answer | ms | MB | Times the box's | At most | Aim |");
    println!("|---|---|---|--:|--:|--:|--:|--:|");
    let print = |work: &str,
                 map: &str,
                 ends,
                 robots: [Robot; 2],
                 is_found: bool,
                 [most, aim]: [f64; 2]| {
        let [ours, plain] = beside(&map_path(map), trip(ends), &robots);
        assert_eq!(ours.length.err(), (!is_found).then_some(NoWay::NoPath), "{work} on {map}");
        let Run { milliseconds, megabytes, length } = ours;
        let answer = length.map_or("no path".to_owned(), |length| format!("{length:.2}"));
        let (name, ratio) = (name(map), milliseconds / plain.milliseconds);
        println!(
            "| {work} | {name} | {answer} | {milliseconds:.0} | {megabytes:.0} | {ratio:.1} | {most} | {aim} |"
        );
    };
    for (steps, targets) in [(24, [20.0, 3.0]), (360, [100.0, 10.0])] {
        for (map, ends, is_found) in [
            (AURORA, ACROSS_AURORA, true),
            (BERLIN, ACROSS_BERLIN, true),
            (BERLIN, [35.5, 1.5, 11.5, 9.5], false),
            (DEPOT, [1.075, 0.925, 18.375, 3.125], false),
        ] {
            let robots = [turning(CRATE, steps), robot(CRATE)];
            print(&format!("`{CRATE}`, {steps} steps"), map, ends, robots, is_found, targets);
        }
    }
    for disc in ["disc:0.3", "disc:0.45"] {
        let (map, ends) = ("movingai/random512-10-0.map", [1.5, 1.5, 510.5, 510.5]);
        print(&format!("`{disc}`"), map, ends, [robot(disc), robot(BOX)], true, [4.0, 1.5]);
        let space = Planner::new(real_map(map).room(), robot(disc)).space(0.0);
        let Trip { start, goal, .. } = trip(ends);
        let alone =
            Planner::new(real_map(map).room(), robot(disc)).plan(trip(ends), Method::Shortest);
        let alone = Vec::from_iter(alone.unwrap().poses().iter().map(|pose| pose.position));
        assert_eq!(Ok(alone), space.shortest_path(start.position, goal, &mut NoTrace));
    }
    print(
        "A star of 256 corners",
        BERLIN,
        ACROSS_BERLIN,
        [star(), robot(BOX)],
        true,
        [150.0, 20.0],
    );
}

/// Between random points at which the box fits, whether there is a path or not.
pub fn print_random_trips() {
    println!("\n| Map | Robot | 24 steps, median | Slowest | 360 steps, median | Slowest |");
    println!("|---|---|--:|--:|--:|--:|");
    let maps = [
        AURORA,
        BERLIN,
        ROOMS,
        "movingai/den312d.map",
        DEPOT,
        "ros/aws_warehouse/map.yaml",
        WILLOW,
    ];
    let tight = [(ROOMS, "box:2x0.4"), (WILLOW, "box:1.4x0.7")];
    for (map, shape) in maps.map(|map| (map, CRATE)).into_iter().chain(tight) {
        let room = real_map(map).room();
        let space = Planner::new(room.clone(), robot(shape)).space(0.0);
        let [low, high] = [room.bounds().min(), room.bounds().max()].map(|it| it.to_units());
        let mut random = fastrand::Rng::with_seed(17);
        let point = || at([0, 1].map(|axis| low[axis] + random.f64() * (high[axis] - low[axis])));
        let free = std::iter::repeat_with(point).filter(|&point| space.contains(point));
        let ends = Vec::from_iter(free.take(2 * TRIPS));
        let [coarse, fine] = [24, 360].map(|steps| {
            let ratio = |ends: &[_]| {
                let (file, trip) = (map_path(map), Trip::new(ends[0], ends[1]));
                let [ours, plain] =
                    [turning(shape, steps), robot(shape)].map(|it| run(&file, trip, &it));
                assert!(
                    plain.length.is_err() || ours.length.unwrap() <= plain.length.unwrap() + 1e-6
                );
                ours.milliseconds / plain.milliseconds
            };
            let ratios = Vec::from_iter(ends.chunks(2).map(ratio));
            format!("{:.1} | {:.1}", median(ratios.clone()), ratios.into_iter().fold(0.0, f64::max))
        });
        println!("| {} | `{shape}` | {coarse} | {fine} |", name(map));
    }
}

pub fn print_largest() {
    println!("\n| Work | ms | MB |\n|---|--:|--:|");
    for (work, file, ends, robot) in [
        ("The star across Aurora", map_path(AURORA), ACROSS_AURORA, star()),
        (
            "`disc:0.3`, one unit on a 4096² grid with 2.9% blocked",
            random_grid(4096, 0.029),
            [2000.5, 2000.5, 2001.5, 2000.5],
            robot("disc:0.3"),
        ),
    ] {
        let Run { milliseconds, megabytes, length } = run(&file, trip(ends), &robot);
        assert!(length.is_ok(), "{work}: {length:?}");
        println!("| {work} | {milliseconds:.0} | {megabytes:.0} |");
    }
    for map in [BERLIN, AURORA] {
        let planner = Planner::new(real_map(map).room(), star());
        HEAP.reset_peak_usage();
        let before = HEAP.current_usage();
        let (milliseconds, _) = on_one_thread(|| timed_once(|| planner.try_space(0.0).unwrap()));
        let megabytes = (HEAP.peak_usage() - before) as f64 / 1e6;
        println!(
            "| The star's whole space on {} | {milliseconds:.0} | {megabytes:.0} |",
            name(map)
        );
    }
}

/// The quickest of some runs for each, in turns.
fn beside(file: &Path, trip: Trip, robots: &[Robot; 2]) -> [Run; 2] {
    let quicker = |a: Run, b: Run| if a.milliseconds <= b.milliseconds { a } else { b };
    let rounds = (0..ROUNDS).map(|_| robots.each_ref().map(|robot| run(file, trip, robot)));
    rounds.reduce(|[a, b], [c, d]| [quicker(a, c), quicker(b, d)]).unwrap()
}

/// The motion checker judges the answer, once the clock has stopped.
fn run(file: &Path, trip: Trip, robot: &Robot) -> Run {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    let plan = || {
        let planner = Planner::new(load_level(file).unwrap().content.room(), robot.clone());
        (planner.plan(trip, Method::Shortest), planner)
    };
    let (milliseconds, (answer, planner)) = on_one_thread(|| timed_once(plan));
    let megabytes = (HEAP.peak_usage() - before) as f64 / 1e6;
    answer.iter().for_each(|motion| assert_eq!(planner.checker().check(motion), Ok(())));
    Run { milliseconds, megabytes, length: answer.map(|motion| motion.length()) }
}

fn trip([x0, y0, x1, y1]: [f64; 4]) -> Trip {
    Trip::new(at([x0, y0]), at([x1, y1]))
}

fn turning(shape: &str, steps: u32) -> Robot {
    robot(shape).with_turn_steps(Some(steps)).unwrap()
}

fn star() -> Robot {
    let corner = |nth: usize| {
        let (sin, cos) = (TAU * nth as f64 / 256.0).sin_cos();
        at([cos, sin].map(|it| it * [0.3, 0.45][nth % 2]))
    };
    Robot::new(RobotShape::Polygon((0..256).map(corner).collect())).unwrap()
}

/// A ROS map goes by its folder.
fn name(map: &str) -> &str {
    match map {
        DEPOT => "depot",
        _ => map.split('/').nth(1).unwrap().trim_end_matches(".map"),
    }
}
