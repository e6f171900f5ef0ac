//! Robots on their routes.

use wiggle_room::geometry::Point;
use wiggle_room::level::{Level, Mission};
use wiggle_room::planning::{Blocker, Method, NoWay, Pose, Trip};
use wiggle_room::sim::{Command, Goal, RobotId, Simulation, Status};

use crate::rooms::*;

const METHODS: [Method; 3] = [Method::Shortest, Method::Safest, Method::Contour];

fn distance(a: Point, b: Point) -> f64 {
    let ([ax, ay], [bx, by]) = (a.to_units(), b.to_units());
    (ax - bx).hypot(ay - by)
}

/// Every pose of a run in which seeded commands arrive. The robot never drives into anything.
fn eventful_run(seed: u64) -> Vec<Pose> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut simulation = under_way(case("turn-through-door"), 0);
    let mut poses = Vec::new();
    for _ in 0..40 {
        let mut place = |x: u8, y: u8| at(random.u8(0..=x).into(), random.u8(0..=y).into());
        let (anywhere, offset) = (place(20, 12), place(2, 2) - at(1.0, 1.0));
        let command = match random.u8(0..6) {
            0 => Command::MoveObstacle(CRATE, offset),
            1 => Command::Turn(ROBOT, random.i32(-3..=3)),
            2 => Command::Stop(ROBOT),
            3 => Command::UseMethod(METHODS[random.usize(0..METHODS.len())]),
            _ => Command::Send(ROBOT, Goal::near(anywhere)),
        };
        simulation.send(command).unwrap();
        let checker = checker(&simulation);
        for _ in 0..random.u8(1..40) {
            let before = pose(&simulation);
            simulation.tick();
            let after = pose(&simulation);
            assert!(after == before || checker.check_pose(after).is_ok(), "seed {seed}: {after:?}");
            poses.push(after);
        }
    }
    poses
}

#[test]
fn two_runs_are_identical() {
    for seed in 0..4 {
        let poses = eventful_run(seed);
        assert!(poses.iter().any(|pose| pose.position != poses[0].position));
        assert_eq!(poses, eventful_run(seed));
    }
}

#[test]
fn a_paused_robot_plans_but_stays() {
    let mut simulation = under_way(hall(), 5);
    let here = pose(&simulation);
    simulation.send(Command::Pause).unwrap();
    simulation.send(Command::Send(ROBOT, Goal::at(at(2.0, 2.0)))).unwrap();
    simulation.tick();
    assert_eq!((simulation.run(), pose(&simulation)), (0, here));
    assert_eq!(motion(&simulation).end().position, at(2.0, 2.0));
    simulation.send(Command::Resume).unwrap();
    simulation.run();
    assert_eq!(pose(&simulation).position, at(2.0, 2.0));
}

#[test]
fn a_goal_in_an_obstacle_leads_to_the_nearest_place_and_names_the_obstacle() {
    let mut simulation = under_way(hall(), 0);
    simulation.send(Command::Send(ROBOT, Goal::near(at(10.6, 6.0)))).unwrap();
    drive_safely(&mut simulation);
    assert_eq!(simulation.status(ROBOT), Some(Status::Stuck(NoWay::GoalBlocked)));
    assert_eq!(route(&simulation).obstruction().unwrap().with, Blocker::Obstacle(0));
    assert!(distance(pose(&simulation).position, at(11.5, 6.0)) < 0.01);
}

#[test]
fn a_goal_behind_a_wall_leads_to_the_nearest_place_on_this_side() {
    let mut simulation = under_way(hall(), 0);
    simulation.send(Command::AddObstacle(block(at(14.0, 0.0), at(15.0, 12.0)))).unwrap();
    simulation.send(Command::Send(ROBOT, Goal::near(at(16.0, 3.0)))).unwrap();
    drive_safely(&mut simulation);
    assert_eq!(simulation.status(ROBOT), Some(Status::Stuck(NoWay::NoPath)));
    assert!(distance(pose(&simulation).position, at(13.5, 3.0)) < 0.01);
}

#[test]
fn a_robot_that_is_set_down_elsewhere_plans_from_there() {
    let mut simulation = under_way(hall(), 20);
    simulation.send(Command::Place(ROBOT, at(14.0, 2.0).into())).unwrap();
    assert_eq!(motion(&simulation).poses(), [at(14.0, 2.0).into(), at(18.0, 6.0).into()]);
}

#[test]
fn a_robot_rerouted_at_every_tick_does_not_sink_into_the_wall_it_follows() {
    for slope in 0..12 {
        let top = 5.0 + 0.37 * f64::from(slope);
        let text = format!(
            "(version: 1, bounds: (min: (0, 0), max: (20, 12)),
              obstacles: [(shape: Polygon([(2, 0), (18, 0), (18, {top}), (2, 2)]))],
              robots: [(shape: Polygon([(-0.3, -0.3), (0.3, -0.3), (0, 0.3)]), start: (1, 1), goal: (19, 1))])"
        );
        let mut simulation = under_way(Level::from_ron(&text).unwrap(), 0);
        while simulation.status(ROBOT) == Some(Status::Driving) {
            simulation.send(Command::Send(ROBOT, Goal::at(at(19.0, 1.0)))).unwrap();
            simulation.tick();
        }
        assert_eq!(simulation.status(ROBOT), Some(Status::Arrived), "slope {slope}");
    }
}

#[test]
fn sixteen_robots_ignore_each_other() {
    let mut level = hall();
    let goal = at(18.0, 6.0);
    let from =
        |y| Mission::new(robot("disc:0.5"), Trip::new(at(2.0, 1.0 + f64::from(y) / 2.0), goal));
    level.robots = (0..16).map(from).collect();
    let mut simulation = Simulation::new(level).unwrap();
    simulation.run();
    for id in (0..16).map(RobotId) {
        assert_eq!(simulation.status(id), Some(Status::Arrived));
        assert_eq!(simulation.pose(id), Some(goal.into()));
    }
}
