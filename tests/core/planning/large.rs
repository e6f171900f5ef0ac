//! Rooms that are planned in corridors, or refused.

use proptest::collection::vec;
use proptest::prelude::*;
use wiggle_room::formats::load_level;
use wiggle_room::geometry::{NoTrace, Rect};
use wiggle_room::planning::{
    Method, NoWay, Obstacle, Planner, Robot, RobotShape, Room, Shape, Trip,
};

use super::assert_sound;
use crate::support::{at, curves, distance, fault, for_all};

/// Wavy islands and walls, some thousands of corners in all.
fn archipelago() -> impl Strategy<Value = Room> {
    let island = (curves::outline(1.0..4.0, 80..120), curves::point(25.0), 0..6).prop_map(
        |(ring, by, kind)| {
            let ring = curves::moved(&ring, by);
            Obstacle::new(if kind < 5 { Shape::Polygon(ring) } else { Shape::Wall(ring) }).unwrap()
        },
    );
    vec(island, 70).prop_map(|all| Room::new(Rect::new(at(-25.0, -25.0), at(25.0, 25.0)), all))
}

#[test]
fn a_first_answer_is_that_of_the_whole_space() {
    let mut kinds = std::collections::HashSet::new();
    let polygon = curves::outline(0.3..0.6, 40..50).prop_map(RobotShape::Polygon);
    let robot = prop_oneof![3 => (0.2..0.9).prop_map(RobotShape::Disc), 1 => polygon];
    for_all(
        6,
        (archipelago(), robot, vec([curves::point(24.0), curves::point(24.0)], 14)),
        |(room, shape, ends)| {
            let planner = || Planner::new(room.clone(), Robot::new(shape.clone()).unwrap());
            let space = planner().space(0.0);
            // Half of the ends lie right on the border of free space, if they were blocked.
            let freed =
                ends.iter().step_by(2).map(|ends| ends.map(|it| space.nearest_free(it).unwrap()));
            for [from, to] in freed.chain(ends.iter().copied().skip(1).step_by(2)) {
                let (planner, trip) = (planner(), Trip::new(from, to));
                let answer = planner.plan(trip, Method::Shortest);
                answer.iter().for_each(|motion| assert_sound(&planner, trip, motion));
                let path =
                    answer.map(|it| Vec::from_iter(it.poses().iter().map(|pose| pose.position)));
                assert_eq!(path, space.shortest_path(from, to, &mut NoTrace));
                kinds.insert(path.err());
                let nearest =
                    [planner.nearest_free(from.into()).unwrap(), space.nearest_free(from)];
                assert!(
                    (distance(nearest[0].unwrap(), from) - distance(nearest[1].unwrap(), from))
                        .abs()
                        < 3e-5
                );
            }
        },
    );
    assert_eq!(kinds.len(), 4, "{kinds:?}");
}

#[test]
fn a_space_past_the_limit_is_refused_but_a_short_trip_in_it_is_found() {
    // The disc has over 2,000 sides, and so has each of these once it is grown.
    let speck = |x: f64, y: f64| {
        Obstacle::new(Shape::Polygon(vec![at(x, y), at(x + 0.1, y), at(x, y + 0.1)])).unwrap()
    };
    let far = (0..12_000).map(|nth| {
        speck(f64::from(nth % 110) * 80.0 - 4400.0, f64::from(nth / 110) * 30.0 - 4800.0)
    });
    let obstacles = far.chain((-4..=4).map(|nth| speck(f64::from(nth) * 1000.0, 3000.0)));
    let room = Room::new(Rect::new(at(-5000.0, -5000.0), at(5000.0, 5000.0)), obstacles);
    let planner = Planner::new(room, Robot::new(RobotShape::Disc(500.0)).unwrap());
    let trip = Trip::new(at(-600.0, 3800.0), at(600.0, 3800.0));
    assert_eq!(planner.plan(trip, Method::Contour), Err(NoWay::TooLarge));
    assert_eq!(planner.plan(trip, Method::Shortest).unwrap().length(), 1200.0);
}

#[test]
fn a_sieve_stops_fourteen_robots_that_turn_by_single_degrees() {
    let level = load_level(fault("sieve-16-boxes-360.ron")).unwrap().content;
    assert_eq!(level.audit().flaw.map(|flaw| flaw.to_string()), None);
}
