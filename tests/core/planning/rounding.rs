//! Rounding opens no hole or crack in free space. The checker probes the border of every part of it,
//! so it finds a false one however thin.

use std::ops::Range;

use proptest::collection::vec;
use proptest::prelude::*;
use wiggle_room::formats::load_level;
use wiggle_room::geometry::{Point, Rect};
use wiggle_room::planning::{
    ConfigurationSpace, Motion, NoWay, Obstacle, Planner, Pose, Robot, RobotShape, Room, Shape,
    Trip,
};

use super::{METHODS, assert_sound};
use crate::support::{at, curves, fault, for_all};

fn obstacle(corners: Range<usize>) -> impl Strategy<Value = Shape> {
    (curves::outline(2.0..9.0, corners), curves::point(6.0), 0..5).prop_map(|(ring, by, kind)| {
        let ring = curves::moved(&ring, by);
        if kind < 4 { Shape::Polygon(ring) } else { Shape::Wall(ring) }
    })
}

fn robot(corners: Range<usize>) -> impl Strategy<Value = RobotShape> {
    let polygon = |corners| curves::outline(0.5..5.0, corners).prop_map(RobotShape::Polygon);
    prop_oneof![4 => polygon(corners), 1 => polygon(6..7), 1 => (0.2..3.0).prop_map(RobotShape::Disc)]
}

fn room(shapes: &[Shape]) -> Room {
    let obstacles = shapes.iter().map(|shape| Obstacle::new(shape.clone()).unwrap());
    Room::new(Rect::new(at(-30.0, -30.0), at(30.0, 30.0)), obstacles)
}

fn border(space: &ConfigurationSpace) -> impl Iterator<Item = Point> {
    let middle = |from: Point, to: Point| Pose::from(from).towards(to.into(), 0.5).position;
    space.free().edges().flat_map(move |edge| [edge.from, middle(edge.from, edge.to)])
}

fn assert_border_is_free(planner: &Planner, angle: f64) {
    for position in border(&planner.space(angle)) {
        assert_eq!(planner.checker().check_pose(Pose::new(position, angle)), Ok(()));
    }
}

#[test]
fn the_robot_fits_in_every_part_of_free_space_and_all_that_has_a_gap_is_free() {
    let mut blocked = 0;
    let scenes = (vec(obstacle(40..200), 1..3), robot(30..120), 0.0..360.0);
    for_all(40, (scenes, vec(curves::point(10.0), 10)), |((shapes, robot, angle), targets)| {
        let planner = Planner::new(room(&shapes), Robot::new(robot).unwrap());
        assert_border_is_free(&planner, angle);
        let (space, checker) = (planner.space(angle), planner.checker());
        for target in targets.into_iter().filter(|&target| !space.contains(target)) {
            assert_eq!(checker.clearance(&Motion::new(Pose::new(target, angle), [])), 0.0);
            let nearest = space.nearest_free(target).unwrap();
            assert_eq!(checker.check_pose(Pose::new(nearest, angle)), Ok(()));
            blocked += 1;
        }
    });
    assert!(blocked > 100, "only {blocked} targets are blocked");
}

#[test]
fn the_robot_can_turn_in_every_part_of_a_turns_space_and_wherever_it_has_room() {
    let steps = prop::sample::select(vec![1, 3, 8, 24, 360]);
    let scenes = (obstacle(20..80), robot(12..60), steps, 0.0..360.0);
    for_all(
        40,
        (scenes, vec(curves::point(14.0), 30)),
        |((shape, robot, steps, angle), others)| {
            let robot = Robot::new(robot).unwrap().with_turn_steps(Some(steps)).unwrap();
            let planner = Planner::new(room(&[shape]), robot);
            let space = planner.turn_space(angle).unwrap();
            let turn_at = |position| {
                let after = Pose::new(position, angle + 360.0 / f64::from(steps));
                Motion::new(Pose::new(position, angle), [after])
            };
            for position in border(&space).step_by(2) {
                assert_eq!(planner.checker().check(&turn_at(position)), Ok(()));
            }
            for position in others.into_iter().filter(|&it| !space.contains(it)) {
                assert!(planner.checker().clearance(&turn_at(position)) < 0.01);
            }
        },
    );
}

#[test]
fn an_edit_opens_no_hole_and_every_way_after_it_is_sound() {
    let edits = vec((0..3_usize, curves::point(0.5), curves::point(12.0)), 3);
    for_all(12, (vec(obstacle(20..80), 3), robot(12..50), edits), |(shapes, robot, edits)| {
        let mut planner = Planner::new(room(&shapes), Robot::new(robot).unwrap());
        for (index, by, target) in edits {
            let start = planner.space(0.0).nearest_free(target).unwrap();
            let mut obstacles = planner.room().obstacles().to_vec();
            obstacles[index] = obstacles[index].translated(by - Point::ORIGIN).unwrap();
            planner = planner.with_room(Room::new(planner.room().bounds(), obstacles));
            assert_border_is_free(&planner, 0.0);
            let space = planner.space(0.0);
            let start = space.nearest_free(start).unwrap();
            let trip = Trip::new(start, space.nearest_reachable(start, -target).unwrap());
            for method in METHODS {
                assert_sound(&planner, trip, &planner.plan(trip, method).unwrap());
            }
        }
    });
}

#[test]
fn a_start_deep_in_a_wavy_obstacle_is_blocked_and_the_nearest_free_point_is_free() {
    let level = load_level(fault("path-inside-obstacle.ron")).unwrap().content;
    let (mission, start) = (&level.robots[0], level.robots[0].trip.start.position);
    let planner = Planner::new(level.room(), mission.robot.clone());
    for method in METHODS {
        assert_eq!(planner.plan(mission.trip, method), Err(NoWay::StartBlocked));
    }
    let nearest = |target| planner.space(0.0).nearest_free(target).unwrap();
    assert!((crate::support::distance(start, nearest(start)) - 0.356).abs() < 0.001);
    assert_eq!(planner.checker().check_pose(nearest(at(7.2, 10.1)).into()), Ok(()));
    assert_border_is_free(&planner, 0.0);
}
