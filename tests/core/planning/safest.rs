use wiggle_room::planning::{Method, Planner, Trip};

use super::{assert_sound, ends};
use crate::support::cases::Case;
use crate::support::{for_all, grid, maps};

/// Waypoints are rounded to ticks.
const ROUNDING: f64 = 0.000_05;

/// Returns whether the trip can be made.
fn assert_no_worse_than_shortest(planner: &Planner, trip: Trip) -> bool {
    let [safest, shortest] = [Method::Safest, Method::Shortest].map(|it| planner.plan(trip, it));
    assert_eq!(safest.as_ref().err(), shortest.as_ref().err(), "{trip:?}");
    let (Ok(safest), Ok(shortest)) = (safest, shortest) else { return false };
    assert_sound(planner, trip, &safest);
    let [ours, theirs] = [safest, shortest].map(|motion| planner.checker().clearance(&motion));
    assert!(ours >= theirs - ROUNDING, "{trip:?}: a gap of {ours} against {theirs}");
    true
}

#[test]
fn the_safest_paths_have_the_known_best_clearance() {
    for case in Case::all().into_iter().filter(|case| case.best_clearance.is_some()) {
        let (planner, trip) = case.load();
        let clearance = planner.checker().clearance(&planner.plan(trip, Method::Safest).unwrap());
        let miss = clearance - case.best_clearance.unwrap();
        assert!(miss.abs() <= 0.002, "{}: {clearance}", case.name);
    }
}

#[test]
fn in_random_rooms_the_safest_way_exists_with_the_shortest_and_is_no_tighter() {
    let mut found = 0;
    for_all(200, (grid::room(), grid::robot(), ends(8)), |(room, robot, ends)| {
        let planner = Planner::new(room, robot);
        for [from, to] in ends {
            let Some(from) = grid::free_position(&planner, 0.0, from) else { break };
            found += usize::from(assert_no_worse_than_shortest(&planner, Trip::new(from, to)));
        }
    });
    assert!(found > 300, "only {found} found");
}

#[test]
#[ignore = "needs the real maps"]
fn the_diagram_of_every_real_map_is_valid_and_so_is_that_of_its_space() {
    for path in maps::all() {
        let planner = maps::planner(&maps::load(&path), "box:0.3x0.2");
        for roadmap in [planner.room().roadmap(), planner.roadmap(30.0)] {
            assert_eq!(roadmap.diagram().validate(), Ok(()), "{}", path.display());
        }
    }
}

#[test]
#[ignore = "needs the real maps"]
fn on_real_maps_the_way_keeps_at_least_the_clearance_of_the_shortest() {
    for maps::Reference { name, planner, trips, .. } in maps::references() {
        for trip in trips {
            assert!(assert_no_worse_than_shortest(&planner, trip), "{name}: {trip:?}");
        }
    }
}
