//! A planner that follows edits, against a new one for each room.

use fastrand::Rng;
use wiggle_room::geometry::{Point, PolygonSet, Rect};
use wiggle_room::planning::{Method, Obstacle, Planner, Robot, Room, TOLERANCE, Trip};

use super::{METHODS, assert_sound};
use crate::support::{distance_to_segment, for_seeds, random};

/// Moves, adds, removes, copies or reorders obstacles. Most moves keep to the grid, where things touch.
fn edit(random: &mut Rng, obstacles: &mut Vec<Obstacle>) {
    let nth = random.usize(..obstacles.len());
    match random.u8(..12) {
        0 | 1 if obstacles.len() < 10 => obstacles.insert(nth, random::obstacle(random)),
        2 if obstacles.len() < 10 => obstacles.push(obstacles[nth].clone()),
        3 | 4 if obstacles.len() > 1 => drop(obstacles.remove(nth)),
        5 => obstacles.rotate_left(nth),
        6 => obstacles[nth] = random::obstacle(random),
        _ => {
            let step = random.choice([1, 20, 40, 12_345, 50_000, 100_000, 100_000]).unwrap();
            let offset = random::grid_point(random, 4, step) - Point::new(2 * step, 2 * step);
            obstacles[nth] = obstacles[nth].translated(offset).unwrap();
        }
    }
}

/// Within a tenth of the tolerance, which is what rounding may use.
fn assert_outlines_agree(a: &PolygonSet, b: &PolygonSet) {
    for (one, other) in [(a, b), (b, a)].into_iter().filter(|_| a != b) {
        for &corner in one.rings().flatten() {
            let is_near = |edge| distance_to_segment(edge, corner) < TOLERANCE / 10.0;
            assert!(other.edges().any(is_near), "{corner:?} is on only one of {a:?} and {b:?}");
        }
    }
    assert!((a.area() - b.area()).abs() < TOLERANCE, "{a:?} and {b:?}");
}

fn follow_edits(random: &mut Rng, robot: Robot, edits: usize) {
    let first = random::room(random);
    let (bounds, mut obstacles) = (first.bounds(), first.obstacles().to_vec());
    let mut planner = Planner::new(first, robot.clone());
    for _ in 0..edits {
        // A planner that is asked nothing must not break the chain.
        for _ in 0..random.usize(1..3) {
            edit(random, &mut obstacles);
            planner = planner.with_room(Room::new(bounds, obstacles.clone()));
        }
        let fresh = Planner::new(planner.room().clone(), robot.clone());
        let space = planner.space(0.0);
        assert!(space.triangulation().is_valid_for(space.free()));
        assert_outlines_agree(space.free(), fresh.space(0.0).free());

        let mut place = || random::free_place(random, &fresh, 0.0).unwrap_or(Point::ORIGIN);
        let (trip, method) = (Trip::new(place(), place()), random.choice(METHODS).unwrap());
        let component = space.component(trip.goal);
        assert!(component.is_some() == fresh.space(0.0).contains(trip.goal));
        let nearest = space.nearest_free(trip.goal);
        assert!(
            component.is_none_or(|nth| space.free().polygons()[nth].contains(nearest.unwrap()))
        );
        match (planner.plan(trip, method), fresh.plan(trip, method)) {
            (Ok(ours), Ok(theirs)) => {
                assert_sound(&planner, trip, &ours);
                let is_as_long = (ours.length() - theirs.length()).abs() < TOLERANCE;
                assert!(is_as_long || method != Method::Shortest, "{ours:?}, not {theirs:?}");
            }
            (ours, theirs) => assert_eq!(ours, theirs),
        }
    }
}

#[test]
fn after_each_edit_the_answers_are_those_of_a_new_planner() {
    for_seeds(150, |random| {
        let robot = random::robot(random);
        follow_edits(random, robot, 12);
    });
}

#[test]
fn no_error_builds_up_over_a_thousand_edits() {
    for_seeds(1, |random| {
        for robot in [random::disc_robot(random), random::polygon_robot(random)] {
            follow_edits(random, robot, 1000);
        }
    });
}

#[test]
fn an_edit_may_change_the_bounds_or_every_obstacle() {
    for_seeds(50, |random| {
        let mut planner = Planner::new(random::room(random), random::robot(random));
        for count in [0, 40, 3, 3] {
            planner.space(0.0);
            let bounds = match random.bool() {
                true => planner.room().bounds(),
                false => Rect::new(Point::ORIGIN, random::place(random)),
            };
            let room = Room::new(bounds, (0..count).map(|_| random::obstacle(random)));
            planner = planner.with_room(room.clone());
            let fresh = Planner::new(room, planner.robot().clone());
            assert_outlines_agree(planner.space(0.0).free(), fresh.space(0.0).free());
        }
    });
}
