//! A planner that follows edits, against a new one for each room.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use wiggle_room::geometry::{Point, PolygonSet, Rect, Vector};
use wiggle_room::planning::{Method, Obstacle, Planner, Robot, Room, TOLERANCE, Trip};

use super::{assert_sound, free_trip};
use crate::support::{distance_to_segment, for_all, grid};

#[derive(Clone, Debug)]
enum Edit {
    Move(Vector),
    Insert(Obstacle),
    Replace(Obstacle),
    Copy,
    Remove,
    Reorder,
}

/// Most moves keep to the grid, where things touch.
fn edit() -> impl Strategy<Value = (Edit, Index)> {
    let steps = select(vec![1, 20, 40, 12_345, 50_000, 100_000, 100_000]);
    let offset = (steps, -2..=2, -2..=2)
        .prop_map(|(step, x, y)| Point::new(step * x, step * y) - Point::ORIGIN);
    let edit = prop_oneof![
        5 => offset.prop_map(Edit::Move),
        2 => grid::obstacle().prop_map(Edit::Insert),
        1 => grid::obstacle().prop_map(Edit::Replace),
        1 => Just(Edit::Copy),
        2 => Just(Edit::Remove),
        1 => Just(Edit::Reorder),
    ];
    (edit, any::<Index>())
}

/// It keeps from one to ten obstacles.
fn apply((edit, index): (Edit, Index), obstacles: &mut Vec<Obstacle>) {
    let (nth, count) = (index.index(obstacles.len()), obstacles.len());
    match edit {
        Edit::Move(offset) => obstacles[nth] = obstacles[nth].translated(offset).unwrap(),
        Edit::Insert(new) if count < 10 => obstacles.insert(nth, new),
        Edit::Insert(new) | Edit::Replace(new) => obstacles[nth] = new,
        Edit::Copy if count < 10 => obstacles.push(obstacles[nth].clone()),
        Edit::Remove if count > 1 => drop(obstacles.remove(nth)),
        _ => obstacles.rotate_left(nth),
    }
}

/// One or two edits, and then a question.
type Round = (Vec<(Edit, Index)>, [Point; 2], Method);

fn rounds(count: usize) -> impl Strategy<Value = Vec<Round>> {
    vec((vec(edit(), 1..3), [grid::position(), grid::position()], select(Method::ALL)), count)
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

fn follow_edits((first, robot, rounds): (Room, Robot, Vec<Round>)) {
    let (bounds, mut obstacles) = (first.bounds(), first.obstacles().to_vec());
    let mut planner = Planner::new(first, robot.clone());
    for (edits, ends, method) in rounds {
        // A planner that is asked nothing must not break the chain.
        for edit in edits {
            apply(edit, &mut obstacles);
            planner = planner.with_room(Room::new(bounds, obstacles.clone()));
        }
        let fresh = Planner::new(planner.room().clone(), robot.clone());
        let space = planner.space(0.0);
        assert!(space.triangulation().is_valid_for(space.free()));
        assert_outlines_agree(space.free(), fresh.space(0.0).free());

        let trip = free_trip(&fresh, ends).unwrap_or(Trip::new(ends[0], ends[1]));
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
    for_all(150, (grid::room(), grid::robot(), rounds(12)), follow_edits);
}

#[test]
fn no_error_builds_up_over_a_thousand_edits() {
    for robot in [grid::disc_robot(), grid::polygon_robot()] {
        for_all(1, (grid::room(), robot, rounds(1000)), follow_edits);
    }
}

#[test]
fn an_edit_may_change_the_bounds_or_every_obstacle() {
    let rooms = [0, 40, 3, 3]
        .map(|count| (proptest::option::of(grid::position()), vec(grid::obstacle(), count)));
    for_all(50, (grid::room(), grid::robot(), rooms), |(first, robot, rooms)| {
        let mut planner = Planner::new(first, robot);
        for (corner, obstacles) in rooms {
            planner.space(0.0);
            let bounds = corner.map_or(planner.room().bounds(), |it| Rect::new(Point::ORIGIN, it));
            let room = Room::new(bounds, obstacles);
            planner = planner.with_room(room.clone());
            let fresh = Planner::new(room, planner.robot().clone());
            assert_outlines_agree(planner.space(0.0).free(), fresh.space(0.0).free());
        }
    });
}
