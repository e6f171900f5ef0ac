//! A drag step with its taut path, and finding a jam, on every level of the campaign.
//!
//! The baseline of a step is a fresh shortest path between the same ends, and that of a jam is the
//! failed plan for the same robot.

use std::hint::black_box;
use std::time::Instant;

use wiggle_room::geometry::Point;
use wiggle_room::level::{Level, Rules, campaign};
use wiggle_room::planning::{Destination, Method, Planner, Robot, RobotShape, Trail, Trip};

const STEPS: usize = 2000;
const LEEWAY: f64 = 0.25;

fn milliseconds<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (black_box(work()), start.elapsed().as_secs_f64() * 1e3)
}

/// The least of a few runs, since another process may have had the core.
fn least<T>(mut work: impl FnMut() -> T) -> (T, f64) {
    (0..3).map(|_| milliseconds(&mut work)).min_by(|a, b| a.1.total_cmp(&b.1)).unwrap()
}

/// The slowest and the mean step, and the mean shortest path. One step in ten jumps across the room.
fn drag(level: &Level) -> [f64; 3] {
    let (mission, mut random) = (&level.robots[0], fastrand::Rng::with_seed(1));
    let (start, [min, max]) =
        (mission.trip.start, [level.bounds.min(), level.bounds.max()].map(Point::to_units));
    let planner = Planner::new(level.room(), mission.robot.clone().with_turn_steps(None).unwrap());
    let mut trail = Trail::new(planner.space(start.angle), start.position).unwrap();
    let (mut slowest, mut total, mut baseline, mut pointer) =
        (0.0_f64, 0.0, 0.0, start.position.to_units());
    for step in 0..STEPS {
        pointer = [0, 1].map(|axis| match step % 10 {
            0 => min[axis] + random.f64() * (max[axis] - min[axis]),
            _ => pointer[axis] + random.f64() - 0.5,
        });
        let target = Point::from_units(pointer[0], pointer[1]).unwrap();
        let ((moved, _), time) = least(|| {
            let mut moved = trail.clone();
            moved.pull(target, LEEWAY);
            let taut = moved.taut();
            (moved, taut)
        });
        (trail, slowest, total) = (moved, slowest.max(time), total + time);
        baseline += least(|| planner.plan(Trip::new(start, trail.position()), Method::Shortest)).1;
    }
    [slowest, total / STEPS as f64, baseline / STEPS as f64]
}

fn grown(robot: &Robot, factor: f64) -> Robot {
    let scale = |corner: &Point| {
        Point::from_units(corner.to_units()[0] * factor, corner.to_units()[1] * factor).unwrap()
    };
    let shape = match robot.shape() {
        RobotShape::Disc(radius) => RobotShape::Disc(radius * factor),
        RobotShape::Polygon(corners) => RobotShape::Polygon(corners.iter().map(scale).collect()),
        _ => panic!("an unknown shape"),
    };
    Robot::new(shape).unwrap().with_turn_steps(robot.turn_steps()).unwrap()
}

/// For the solution's robot, grown until it has no way. `None` if it outgrows its start first.
fn jam(level: &Level) -> Option<[f64; 2]> {
    let (puzzle, trip) = (level.puzzle.as_ref()?, level.robots[0].trip);
    let run = puzzle.judge(level, puzzle.solution.as_ref()?).runs.swap_remove(0);
    let room = puzzle.judge(level, &puzzle.blank_answer(level)).room;
    let start = run.motion.start();
    let (destination, zone) = match &puzzle.rules {
        Rules::Sofa(sofa) => (Destination::Zone(sofa.goal_zone), Some(sofa.goal_zone)),
        _ => (Destination::Goal(trip.goal, trip.goal_angle), None),
    };
    (0..40).find_map(|nth| {
        let planner = || Planner::new(room.clone(), grown(&run.robot, 1.0 + 0.05 * f64::from(nth)));
        let from = wiggle_room::planning::Pose {
            position: planner().space(start.angle).nearest_free(start.position)?,
            ..start
        };
        let (way, failing) = least(|| match zone {
            Some(zone) => planner().plan_into(from, zone, Method::Shortest),
            None => planner().plan(
                Trip::new(from, trip.goal).with_goal_angle(trip.goal_angle),
                Method::Shortest,
            ),
        });
        way.is_err().then(|| [least(|| planner().jam(from, destination)).1, failing])
    })
}

fn main() {
    println!(
        "| Level | Slowest step, ms | Mean step, as times a shortest path | Jam, ms | As times the failed plan |"
    );
    println!("|---|--:|--:|--:|--:|");
    for level in campaign().iter().flat_map(|chapter| &chapter.levels).map(|it| &it.level) {
        let [slowest, mean, baseline] = drag(level);
        let jam = jam(level).map_or("– | –".to_owned(), |[time, failing]| {
            format!("{time:.1} | {:.1}", time / failing)
        });
        println!("| {} | {slowest:.3} | {:.2} | {jam} |", level.name, mean / baseline);
    }
}
