use wiggle_room::planning::Method;

use super::{METHODS, assert_sound};
use crate::support::cases::{Case, status_of};

#[test]
fn every_method_gives_every_case_its_status_and_a_sound_motion() {
    for case in Case::all() {
        let (planner, trip) = case.load();
        for method in METHODS {
            let answer = planner.plan(trip, method);
            assert_eq!(status_of(&answer), case.status, "{} by {method:?}", case.name);
            answer.iter().for_each(|motion| assert_sound(&planner, trip, motion));
        }
    }
}

#[test]
fn the_shortest_paths_have_the_known_lengths_and_no_more_than_the_best_clearance() {
    for case in Case::all().into_iter().filter(|case| case.shortest.is_some()) {
        let (planner, trip) = case.load();
        let motion = planner.plan(trip, Method::Shortest).unwrap();
        let (length, best) = (motion.length(), case.shortest.unwrap());
        assert!((best - 0.001..=best + 0.0001).contains(&length), "{}: {length}", case.name);
        assert!(planner.checker().clearance(&motion) <= case.best_clearance.unwrap() + 1e-9);
    }
}
