//! The rooms that these tests share, and ways to look into a simulation.

use std::path::PathBuf;

use wiggle_room::formats::load_level;
use wiggle_room::geometry::{Point, Rect};
use wiggle_room::level::Level;
use wiggle_room::planning::{
    ConfigurationSpace, Motion, MotionChecker, Obstacle, Pose, Robot, Shape,
};
use wiggle_room::sim::{CurrentRoom, Derived, ObstacleId, RobotId, Route, Simulation};

pub const ROBOT: RobotId = RobotId::FIRST;
pub const CRATE: ObstacleId = ObstacleId(0);

pub fn at(x: f64, y: f64) -> Point {
    Point::from_units(x, y).unwrap()
}

pub fn block(min: Point, max: Point) -> Obstacle {
    Obstacle::new(Shape::Polygon(Rect::new(min, max).corners().to_vec())).unwrap()
}

pub fn robot(shape: &str) -> Robot {
    Robot::new(shape.parse().unwrap()).unwrap()
}

/// A disc that has to go round a crate.
pub fn hall() -> Level {
    let text = "(version: 1, bounds: (min: (0, 0), max: (20, 12)),
        obstacles: [(shape: Polygon([(9, 3), (11, 3), (11, 8), (9, 8)]))],
        robots: [(shape: Disc(0.5), start: (2, 6), goal: (18, 6))])";
    Level::from_ron(text).unwrap()
}

pub fn case_path(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests", "cases", &format!("{name}.ron")].iter().collect()
}

pub fn case(name: &str) -> Level {
    load_level(case_path(name)).unwrap().content
}

/// The level, after so many ticks.
pub fn under_way(level: Level, ticks: usize) -> Simulation {
    let mut simulation = Simulation::new(level).unwrap();
    (0..ticks).for_each(|_| simulation.tick());
    simulation
}

pub fn pose(simulation: &Simulation) -> Pose {
    simulation.pose(ROBOT).unwrap()
}

pub fn route(simulation: &Simulation) -> &Route {
    simulation.get(ROBOT).unwrap()
}

pub fn motion(simulation: &Simulation) -> Motion {
    route(simulation).motion().clone()
}

pub fn space(simulation: &Simulation) -> &Derived<ConfigurationSpace> {
    simulation.resource()
}

pub fn checker(simulation: &Simulation) -> MotionChecker {
    MotionChecker::new(simulation.resource::<CurrentRoom>(), simulation.get(ROBOT).unwrap())
}

/// Ticks until the robot stops, and checks that it overlaps nothing on the way.
pub fn drive_safely(simulation: &mut Simulation) {
    let checker = checker(simulation);
    while !simulation.status(ROBOT).unwrap().has_stopped() {
        simulation.tick();
        assert_eq!(checker.check_pose(pose(simulation)), Ok(()));
    }
}
