//! Small rooms in which a robot must turn often, from the room to the motion with nothing built beforehand.
//!
//! No library plans this. The peer is i_overlay doing just one part of the work: uniting the grown
//! walls of each angle's layer, with no turn between layers and no search.

use fastrand::Rng;
use i_overlay::core::fill_rule::FillRule;
use i_overlay::float::simplify::SimplifyShape;
use wiggle_room::formats::load_level;
use wiggle_room::geometry::{NoTrace, Point, Rect, convex_hull};
use wiggle_room::planning::{Method, Obstacle, Planner, Robot, RobotShape, Room, Shape, Trip};

use crate::support::{map_path, timed};

const RUNS: usize = 5;
const TRIPS: usize = 12;

pub fn print() {
    let ladder = RobotShape::rectangle(2.0, 0.4).unwrap();
    let wedge = RobotShape::Polygon(vec![at(-0.8, -0.3), at(1.2, -0.3), at(-0.8, 0.4)]);
    let den = load_level(map_path("movingai/den312d.map")).unwrap().content.room();
    println!(
        "\n| Room | Robot | Steps | Median trip | Slowest trip | i_overlay | Slowest / i_overlay |"
    );
    println!("|---|---|---|---|---|---|---|");
    for (room_name, room, robot_name, shape, steps) in [
        ("200 corners, scattered", &scattered(), "box:2x0.4", &ladder, 36),
        ("200 corners, scattered", &scattered(), "wedge", &wedge, 36),
        ("200 corners, maze", &maze(), "box:2x0.4", &ladder, 36),
        ("200 corners, maze", &maze(), "wedge", &wedge, 36),
        ("den312d", &den, "box:2x0.4", &ladder, 24),
    ] {
        let robot = Robot::new(shape.clone()).unwrap().with_turn_steps(Some(steps)).unwrap();
        let plan = |trip| Planner::new(room.clone(), robot.clone()).plan(trip, Method::Shortest);
        let time = |trip| timed(RUNS, || plan(trip)).0;
        let mut times: Vec<f64> = trips(room, &robot).into_iter().map(time).collect();
        times.sort_by(f64::total_cmp);
        let (median, slowest) = (times[TRIPS / 2], times[TRIPS - 1]);
        let layers = grown_walls(room, shape, steps);
        let unite = || {
            layers.iter().map(|walls| walls.simplify_shape(FillRule::NonZero).len()).sum::<usize>()
        };
        let (theirs, _) = timed(RUNS, unite);
        println!(
            "| {room_name} | {robot_name} | {steps} | {median:.0} ms | {slowest:.0} ms | {theirs:.0} ms | {:.2} |",
            slowest / theirs
        );
    }
}

fn at(x: f64, y: f64) -> Point {
    Point::from_units(x, y).unwrap()
}

fn room_of(side: f64, quadrilaterals: impl Iterator<Item = [Point; 4]>) -> Room {
    let obstacles =
        quadrilaterals.map(|corners| Obstacle::new(Shape::Polygon(corners.into())).unwrap());
    Room::new(Rect::new(at(0.0, 0.0), at(side, side)), obstacles.take(50))
}

/// Fifty crates at any angle.
fn scattered() -> Room {
    let mut random = Rng::with_seed(1);
    room_of(
        30.0,
        std::iter::repeat_with(|| {
            let [x, y, turn, skew] = [30.0, 30.0, 6.3, 1.0].map(|most| most * random.f64());
            let corner =
                |angle: f64| at(x + 1.6 * (turn + angle).cos(), y + 1.6 * (turn + angle).sin());
            [0.0, 0.6 + skew, std::f64::consts::PI, 3.74 + skew].map(corner)
        }),
    )
}

/// Fifty walls between corridors that are narrower than the robot is long.
fn maze() -> Room {
    const CELL: f64 = 1.9;
    let mut random = Rng::with_seed(2);
    let posts =
        (1..9).flat_map(|x| (1..9).map(move |y| (f64::from(x) * CELL, f64::from(y) * CELL)));
    room_of(
        9.0 * CELL,
        posts.map(|(x, y)| {
            let (width, height) = if random.bool() { (CELL, 0.1) } else { (0.1, CELL) };
            Rect::new(at(x - 0.1, y - 0.1), at(x + width, y + height)).corners()
        }),
    )
}

/// Between free places that lie at least half the room apart. Every other one has a goal angle.
fn trips(room: &Room, robot: &Robot) -> Vec<Trip> {
    let space = Planner::new(room.clone(), robot.clone()).space(0.0);
    let (mut random, far) = (Rng::with_seed(3), room.bounds().max());
    let places =
        std::iter::repeat_with(|| Point::new(random.i32(0..far.x()), random.i32(0..far.y())));
    let places: Vec<Point> = places.filter(|&place| space.contains(place)).take(400).collect();
    let is_long = |ends: &&[Point]| (ends[0].x() - ends[1].x()).abs() > far.x() / 2;
    let trip = |(ends, angle): (&[Point], _)| Trip::new(ends[0], ends[1]).with_goal_angle(angle);
    places
        .chunks(2)
        .filter(is_long)
        .zip([None, Some(180.0)].into_iter().cycle())
        .map(trip)
        .take(TRIPS)
        .collect()
}

/// For each angle, convex shapes whose union has the outline of the grown walls.
fn grown_walls(room: &Room, shape: &RobotShape, steps: u32) -> Vec<Vec<Vec<[f64; 2]>>> {
    let RobotShape::Polygon(corners) = shape else { unreachable!() };
    let layer = |step| {
        let (sin, cos) = (std::f64::consts::TAU * f64::from(step) / f64::from(steps)).sin_cos();
        let turn = |[x, y]: [f64; 2]| at(x * cos - y * sin, x * sin + y * cos);
        let mirrored: Vec<_> =
            corners.iter().map(|corner| Point::ORIGIN - turn(corner.to_units())).collect();
        let grown = |part: Vec<Point>| {
            let sums: Vec<_> =
                part.iter().flat_map(|&end| mirrored.iter().map(move |&by| end + by)).collect();
            convex_hull(&sums, &mut NoTrace).into_iter().map(Point::to_units).collect()
        };
        room.obstacles().iter().flat_map(convex_parts).map(grown).collect()
    };
    (0..steps).map(layer).collect()
}

/// In these rooms an obstacle with four corners is convex. Of any other, its edges.
fn convex_parts(obstacle: &Obstacle) -> Vec<Vec<Point>> {
    let rings = match obstacle.shape() {
        Shape::Polygon(corners) if corners.len() == 4 => return vec![corners.clone()],
        Shape::Polygon(corners) => vec![corners],
        Shape::Region { outer, holes } => holes.iter().chain([outer]).collect(),
        _ => unreachable!("these rooms have no walls"),
    };
    let edges = |ring: &Vec<Point>| -> Vec<_> {
        ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&from, &to)| vec![from, to]).collect()
    };
    rings.into_iter().flat_map(edges).collect()
}
