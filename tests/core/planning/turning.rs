use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use wiggle_room::geometry::{Point, Rect};
use wiggle_room::planning::{
    Method, Motion, MotionChecker, NoWay, Obstacle, Planner, Pose, Robot, RobotShape, Room, Shape,
    Trip,
};

use super::{METHODS, assert_sound};
use crate::support::cases::Case;
use crate::support::{at, for_all, grid};

/// With its step in degrees.
fn turning_robot() -> impl Strategy<Value = (Robot, f64)> {
    (grid::polygon_robot(), select(vec![2, 3, 4, 7, 8, 12, 24])).prop_map(|(robot, steps)| {
        (robot.with_turn_steps(Some(steps)).unwrap(), 360.0 / f64::from(steps))
    })
}

fn scene() -> impl Strategy<Value = (Planner, Trip)> {
    let angles = (select(vec![0.0, 0.0, 10.0, -400.0]), -20..20, any::<bool>());
    let parts = (grid::room(), turning_robot(), [grid::position(), grid::position()], angles);
    parts.prop_filter_map(
        "no room",
        |(room, (robot, step), [from, to], (angle, steps, is_fixed))| {
            let (planner, goal_angle) =
                (Planner::new(room, robot), angle + step * f64::from(steps));
            let start = Pose::new(grid::free_position(&planner, angle, from)?, angle);
            let trip = Trip::new(start, grid::free_position(&planner, goal_angle, to)?);
            Some((planner, trip.with_goal_angle(is_fixed.then_some(goal_angle))))
        },
    )
}

fn turns_in(motion: &Motion) -> impl Iterator<Item = (usize, (Pose, Pose))> {
    motion.moves().enumerate().filter(|(_, (from, to))| from.angle != to.angle)
}

fn assert_free_at_every_tenth_of_a_degree(checker: &MotionChecker, motion: &Motion) {
    for (_, (from, to)) in turns_in(motion) {
        let tenths = ((to.angle - from.angle).abs() * 10.0).ceil();
        for tenth in 0..=tenths as u32 {
            assert_eq!(checker.check_pose(from.towards(to, f64::from(tenth) / tenths)), Ok(()));
        }
    }
}

/// Without any one turn, the same waypoints collide or end at the wrong angle.
fn assert_no_turn_can_be_left_out(planner: &Planner, trip: Trip, motion: &Motion) {
    for (index, (from, to)) in turns_in(motion) {
        let (before, after) = motion.poses().split_at(index + 1);
        let all_later = |pose: &Pose| Pose { angle: pose.angle - to.angle + from.angle, ..*pose };
        let unturned = after.iter().take_while(|pose| pose.angle == to.angle);
        let made_up_for =
            unturned.clone().map(all_later).chain(after[unturned.count()..].iter().copied());
        for rest in [after.iter().map(all_later).collect::<Vec<_>>(), made_up_for.collect()] {
            let simpler = Motion::new(trip.start, before.iter().copied().chain(rest));
            let off = |angle: f64| (simpler.end().angle - angle + 180.0).rem_euclid(360.0) - 180.0;
            let arrives = trip.goal_angle.is_none_or(|angle| off(angle).abs() < 1e-6);
            let is_clear = planner.checker().clearance(&simpler) > 0.01;
            assert!(!(arrives && is_clear), "move {index} of {motion:?} is needless");
        }
    }
}

#[test]
fn every_motion_is_sound_at_every_angle_and_has_no_needless_turn() {
    let (mut turns, mut cut_off) = (0, 0);
    for_all(400, scene(), |(planner, trip)| {
        let answers = METHODS.map(|method| planner.plan(trip, method));
        assert!(answers.iter().all(|answer| answer.as_ref().err() == answers[0].as_ref().err()));
        cut_off += usize::from(answers[0] == Err(NoWay::NoPath));
        for motion in answers.iter().flatten() {
            assert_sound(&planner, trip, motion);
            assert_no_turn_can_be_left_out(&planner, trip, motion);
        }
        for motion in answers[0].iter() {
            assert_free_at_every_tenth_of_a_degree(planner.checker(), motion);
            turns += turns_in(motion).count();
        }
    });
    assert!(turns > 60 && cut_off > 5, "{turns} turns, {cut_off} trips cut off");
}

#[test]
fn being_able_to_turn_never_makes_a_way_longer() {
    for_all(100, scene(), |(planner, trip)| {
        let trip = trip.with_goal_angle(None);
        let rigid = Planner::new(
            planner.room().clone(),
            planner.robot().clone().with_turn_steps(None).unwrap(),
        );
        if let Ok(sliding) = rigid.plan(trip, Method::Shortest) {
            assert!(
                planner.plan(trip, Method::Shortest).unwrap().length() <= sliding.length() + 1e-6
            );
        }
    });
}

/// Each leg is a slide by an offset, and then a turn by some steps.
fn wander(first_step: u8, legs: &[([f64; 2], i8)], step: f64) -> Motion {
    let mut poses = vec![Pose::new(Point::ORIGIN, step * f64::from(first_step))];
    for &([right, up], steps) in legs {
        let Pose { position, angle } = poses[poses.len() - 1];
        let end = position + (at(right, up) - Point::ORIGIN);
        poses.extend([Pose::new(end, angle), Pose::new(end, angle + step * f64::from(steps))]);
    }
    Motion::new(poses[0], poses)
}

/// Walls that come in from afar and stop just short of the motion, so that hardly another is left.
fn hem_in(rays: &[(Index, f64)], robot: &Robot, motion: &Motion) -> Room {
    let bounds = Rect::new(at(-9.0, -9.0), at(9.0, 9.0));
    let wall = |(pose, angle): &(Index, f64)| {
        let [x, y] = pose.get(motion.poses()).position.to_units();
        let (sin, cos) = angle.sin_cos();
        let from = |gap: f64| {
            let ends = [gap, 8.0].map(|far| at(x + far * cos, y + far * sin));
            Obstacle::new(Shape::Wall(ends.into())).unwrap()
        };
        let has_room = |gap| {
            MotionChecker::new(&Room::new(bounds, [from(gap)]), robot).clearance(motion) >= 0.01
        };
        let (mut near, mut far) = (0.0, 7.9);
        for _ in 0..16 {
            let middle = (near + far) / 2.0;
            *(if has_room(middle) { &mut far } else { &mut near }) = middle;
        }
        has_room(far).then(|| from(far))
    };
    Room::new(bounds, rays.iter().filter_map(wall).collect::<Vec<_>>())
}

#[test]
fn a_random_motion_with_a_hundredth_to_spare_is_always_matched() {
    let legs = vec(([-1.5..1.5, -1.5..1.5], select(vec![1, 1, -1, -2])), 1..4);
    let rays = vec((any::<Index>(), 0.0..std::f64::consts::TAU), 50);
    for_all(
        60,
        (turning_robot(), 0..3_u8, legs, rays),
        |((robot, step), first_step, legs, rays)| {
            let known = wander(first_step, &legs, step);
            let planner = Planner::new(hem_in(&rays, &robot, &known), robot);
            assert!((0.01..0.0102).contains(&planner.checker().clearance(&known)));
            let trip = Trip::new(known.start(), known.end().position)
                .with_goal_angle(Some(known.end().angle));
            assert_sound(&planner, trip, &planner.plan(trip, Method::Shortest).unwrap());
            for (_, (from, to)) in turns_in(&known) {
                assert!(
                    planner.turn_space(from.angle.min(to.angle)).unwrap().contains(from.position)
                );
            }
        },
    );
}

#[test]
fn answers_are_the_same_on_any_number_of_threads() {
    let pools =
        [1, 4].map(|threads| rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap());
    for_all(25, scene(), |(given, trip)| {
        let [one, many] = pools.each_ref().map(|pool| {
            let planner = Planner::new(given.room().clone(), given.robot().clone());
            pool.install(|| planner.plan_all(&[trip; 3], Method::Shortest))
        });
        assert_eq!(one, many);
    });
}

#[test]
fn a_goal_angle_is_reached_the_short_way_and_only_by_whole_steps() {
    let room = Room::new(Rect::new(at(0.0, 0.0), at(10.0, 10.0)), []);
    for shape in [RobotShape::Disc(1.0), RobotShape::rectangle(2.0, 1.0).unwrap()] {
        let end_angle = |steps, goal_angle| {
            let robot = Robot::new(shape.clone()).unwrap().with_turn_steps(steps).unwrap();
            let trip = Trip::new(at(3.0, 3.0), at(7.0, 7.0)).with_goal_angle(Some(goal_angle));
            Planner::new(room.clone(), robot)
                .plan(trip, Method::Shortest)
                .map(|motion| motion.end().angle)
        };
        assert_eq!(end_angle(Some(360), 270.0), Ok(-90.0));
        assert_eq!(end_angle(Some(1), 720.0), Ok(0.0));
        assert_eq!(end_angle(None, 360.0), Ok(0.0));
        assert_eq!(end_angle(Some(4), 45.0), Err(NoWay::NoPath));
        assert_eq!(end_angle(None, 90.0), Err(NoWay::NoPath));
    }
}

#[test]
fn the_safest_way_round_a_corner_keeps_a_gap_while_it_turns() {
    let case = Case::all().into_iter().find(|case| case.name == "turn-ladder").unwrap();
    let (planner, trip) = case.load();
    let gap = |method| planner.checker().clearance(&planner.plan(trip, method).unwrap());
    assert!(gap(Method::Shortest) < 0.01 && gap(Method::Safest) > 0.05, "{}", gap(Method::Safest));
}
