//! Cancelled work stops, leaves nothing wrong behind, and disturbs no other work.

use crate::geometry::{Point, Rect, bounded, parallel};
use crate::planning::{
    Agent, Cancel, Fleet, FleetProgress, Method, Obstacle, Planner, Robot, Room, Shape, Trip,
};

fn at(x: i32, y: i32) -> Point {
    Point::new(x * 50_000, y * 50_000)
}

/// A hall of pillars, less the first few.
fn hall(missing: usize) -> Room {
    let pillar = |nth: i32| {
        let (x, y) = (3 + nth % 8 * 4 + nth / 8 % 2, 3 + nth / 8 * 4);
        Obstacle::new(Shape::Polygon(Rect::new(at(x, y), at(x + 2, y + 2)).corners().into()))
            .unwrap()
    };
    Room::new(Rect::new(at(0, 0), at(38, 38)), (0..64).map(pillar).skip(missing))
}

fn planner(shape: &str, turn_steps: Option<u32>) -> Planner {
    let robot = Robot::new(shape.parse().unwrap()).unwrap();
    Planner::new(hall(0), robot.with_turn_steps(turn_steps).unwrap())
}

fn trip() -> Trip {
    Trip::new(at(2, 1), at(35, 36))
}

fn is_cut_short<T>(work: impl FnOnce() -> T) -> bool {
    let token = Cancel::default();
    let cancelled_once_begun = || {
        token.cancel();
        work()
    };
    token.run(cancelled_once_begun).is_none()
}

#[test]
fn every_kind_of_long_work_stops() {
    let planner = planner("box:1.2x0.4", Some(8));
    assert!(is_cut_short(|| planner.space(0.0)));
    assert!(is_cut_short(|| planner.turn_space(0.0)));
    assert!(is_cut_short(|| planner.room().roadmap()));
    let space = planner.space(0.0);
    assert!(is_cut_short(|| space.roadmap()));
    assert!(is_cut_short(|| planner.with_room(hall(1)).space(0.0)));
    for method in [Method::Shortest, Method::Safest] {
        // With all else built, only the search is left to stop.
        planner.plan(trip(), method).unwrap();
        assert!(is_cut_short(|| planner.plan(trip(), method)));
    }
}

#[test]
fn a_planner_that_was_cancelled_at_any_point_answers_as_a_new_one() {
    for (shape, steps) in [("box:1.2x0.4", Some(8)), ("disc:0.3", None), ("box:0.6x0.6", None)] {
        for method in [Method::Shortest, Method::Safest] {
            let (expected, planner) =
                (planner(shape, steps).plan(trip(), method), planner(shape, steps));
            // Each try gets farther than the last, on what that has cached.
            let answer = (0..).find_map(|nth| {
                let token = Cancel::default();
                std::thread::scope(|scope| {
                    scope.spawn(|| {
                        std::thread::sleep(std::time::Duration::from_micros(50 * nth * nth));
                        token.cancel();
                    });
                    token.run(|| planner.plan(trip(), method))
                })
            });
            assert_eq!(answer, Some(expected));
        }
    }
}

#[test]
fn work_that_shares_the_pool_is_not_cancelled() {
    let expected = planner("box:1.2x0.4", Some(8)).plan(trip(), Method::Shortest);
    let jobs: Vec<bool> = (0..16).map(|nth| nth % 2 == 0).collect();
    parallel::map(&jobs, |&is_stale| {
        let plan = || planner("box:1.2x0.4", Some(8)).plan(trip(), Method::Shortest);
        match is_stale {
            true => assert!(is_cut_short(plan)),
            false => assert_eq!(plan(), expected),
        }
    });
}

#[test]
#[should_panic = "a real fault"]
fn a_panic_is_not_taken_for_a_cancellation() {
    Cancel::default().run(|| panic!("a real fault"));
}

#[test]
fn work_stops_at_its_limit_on_any_thread_and_is_not_cached() {
    let planner = planner("disc:0.3", None);
    assert!(bounded(1000, || parallel::join(|| (), || planner.space(0.0))).is_none());
    assert!(bounded(100_000, || planner.space(0.0)).is_some());
}

#[test]
fn a_fleet_stops_while_its_robots_are_planned_together() {
    let (robot, token) = (planner("disc:0.3", None).robot().clone(), Cancel::default());
    let back = Trip::new(trip().goal, trip().start.position);
    let fleet = Fleet::new(hall(0), [trip(), back].map(|it| Agent::new(robot.clone(), it)));
    let cancel_after_the_first = |progress| {
        if progress == FleetProgress::Together(1) {
            token.cancel();
        }
    };
    assert!(token.run(|| fleet.plan_reporting(cancel_after_the_first)).is_none());
}
