use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use wiggle_room::geometry::{Outline, Point};
use wiggle_room::planning::{
    Method, Motion, NoWay, Obstacle, Planner, Pose, Robot, RobotShape, Room, Shape, Trip,
};

use super::{METHODS, assert_sound, ends, free_trip};
use crate::support::{at, distance, for_all, grid, points};

/// A planner that has built only its checker, and some trips between free positions.
fn scene(robot: BoxedStrategy<Robot>) -> impl Strategy<Value = (Planner, Vec<Trip>)> {
    (grid::room(), robot, ends(4)).prop_map(|(room, robot, ends)| {
        let planner = Planner::new(room, robot);
        let trips = ends.into_iter().filter_map(|ends| free_trip(&planner, ends)).collect();
        (planner, trips)
    })
}

/// A* over all pairs of places, with the checker as the judge of what sees what.
fn brute_force(planner: &Planner, trip: Trip, bends: &[Point]) -> Option<f64> {
    let sees = |from: Point, to: Point| {
        // One pose is much quicker to refuse than a slide, whose first contact is searched for.
        let fits_at = |share| {
            planner.checker().check_pose(Pose::from(from).towards(to.into(), share)).is_ok()
        };
        [0.5, 0.1, 0.9, 0.3, 0.7].into_iter().all(fits_at)
            && planner.checker().check(&Motion::sliding(from.into(), [to])).is_ok()
    };
    let mut open: Vec<_> =
        bends.iter().chain([&trip.goal]).map(|&place| (f64::INFINITY, place)).collect();
    let (mut length, mut here) = (0.0, trip.start.position);
    while here != trip.goal {
        for (known, place) in &mut open {
            let through_here = length + distance(here, *place);
            if through_here < *known && sees(here, *place) {
                *known = through_here;
            }
        }
        let promise = |&(length, place): &(f64, Point)| length + distance(place, trip.goal);
        open.sort_by(|a, b| promise(b).total_cmp(&promise(a)));
        (length, here) = open.pop().filter(|next| next.0.is_finite())?;
    }
    Some(length)
}

/// How much the planner's shrinking takes off the robot's sharpest tip, by which each bend of a way
/// may cut its corner.
fn tip_loss(robot: &Robot) -> f64 {
    let RobotShape::Polygon(given) = robot.shape() else { return 0.0001 };
    let corners = Outline::new(given).unwrap().corners().to_vec();
    let half_angle_sine = |index: usize| {
        let [a, b, c] = [0, 1, 2].map(|next| corners[(index + next) % corners.len()]);
        let (ab, bc, ca) = (distance(a, b), distance(b, c), distance(c, a));
        ((ca * ca - (ab - bc).powi(2)) / (4.0 * ab * bc)).sqrt()
    };
    0.0003 / (0..corners.len()).map(half_angle_sine).fold(1.0, f64::min)
}

/// Returns how many of the trips have a way that bends.
fn compare_with_brute_force(planner: &Planner, trips: &[Trip], bends: &[Point]) -> usize {
    let mut bent = 0;
    for &trip in trips {
        match (planner.plan(trip, Method::Shortest), brute_force(planner, trip, bends)) {
            (Ok(motion), Some(best)) => {
                let saving = 2.0 * tip_loss(planner.robot()) * motion.poses().len() as f64;
                assert!(
                    (best - saving..=best + 0.0002).contains(&motion.length()),
                    "{motion:?}, not {best}"
                );
                bent += usize::from(motion.poses().len() > 2);
            }
            (answer, best) => assert_eq!((answer, best), (Err(NoWay::NoPath), None), "{trip:?}"),
        }
    }
    bent
}

/// The oracle knows nothing of configuration space: a way bends only where a corner of the robot
/// touches a corner of an obstacle.
#[test]
fn a_polygons_shortest_paths_agree_with_a_brute_force_visibility_graph() {
    let mut bent = 0;
    for_all(250, scene(grid::polygon_robot()), |(planner, trips)| {
        let RobotShape::Polygon(corners) = planner.robot().shape() else { unreachable!() };
        let posts =
            planner.room().obstacles().iter().flat_map(|obstacle| obstacle.shape().corners());
        let touching = posts
            .flat_map(|post| corners.iter().map(move |&corner| post + (Point::ORIGIN - corner)));
        let bends: Vec<_> =
            touching.filter(|&place| planner.checker().check_pose(place.into()).is_ok()).collect();
        bent += compare_with_brute_force(&planner, &trips, &bends);
    });
    assert!(bent > 250, "only {bent} ways bend");
}

#[test]
fn a_discs_shortest_paths_agree_with_a_brute_force_visibility_graph() {
    let mut bent = 0;
    for_all(60, scene(grid::disc_robot()), |(planner, trips)| {
        let bends: Vec<Point> = planner.space(0.0).free().rings().flatten().copied().collect();
        bent += compare_with_brute_force(&planner, &trips, &bends);
    });
    assert!(bent > 60, "only {bent} ways bend");
}

#[test]
fn a_point_of_the_grid_is_free_exactly_where_the_checker_says_so() {
    let angle = select(vec![0.0, 90.0, 180.0]);
    for_all(
        300,
        (grid::room(), grid::robot(), angle, vec(grid::position(), 200)),
        |(room, robot, angle, places)| {
            let planner = Planner::new(room, robot);
            for place in places {
                let verdict = planner.checker().check_pose(Pose::new(place, angle));
                assert_eq!(
                    planner.space(angle).contains(place),
                    verdict.is_ok(),
                    "{place}: {verdict:?}"
                );
            }
        },
    );
}

/// Between touching and the tolerance either answer is right.
#[test]
fn at_any_angle_what_is_free_passes_the_checker_and_what_has_a_gap_is_free() {
    let offsets = vec([-0.002..0.002, -0.002..0.002], 50);
    for_all(
        200,
        (grid::room(), grid::robot(), 0.0..360.0, offsets),
        |(room, robot, angle, offsets)| {
            let planner = Planner::new(room, robot);
            let space = planner.space(angle);
            assert!(space.triangulation().is_valid_for(space.free()));
            let corners = space.free().rings().flatten().map(|corner| corner.to_units());
            let near_corners: Vec<_> = corners.step_by(3).collect();
            for ([x, y], [right, up]) in near_corners.into_iter().zip(offsets.iter().cycle()) {
                let pose = Pose::new(at(x + right, y + up), angle);
                match space.contains(pose.position) {
                    true => assert_eq!(planner.checker().check_pose(pose), Ok(())),
                    false => assert_eq!(planner.checker().clearance(&Motion::new(pose, [])), 0.0),
                }
            }
        },
    );
}

#[test]
fn every_method_finds_a_sound_way_exactly_within_one_component() {
    let (mut found, mut cut_off) = (0, 0);
    for_all(
        900,
        (scene(grid::robot()), any::<[[Index; 2]; 4]>()),
        |((planner, mut trips), picks)| {
            let space = planner.space(0.0);
            // From corner to corner the straight line runs through corners and along edges.
            let corners: Vec<Point> = space.free().rings().flatten().copied().collect();
            let picks = picks.iter().filter(|_| !corners.is_empty());
            trips.extend(picks.map(|[from, to]| Trip::new(*from.get(&corners), *to.get(&corners))));
            for trip in trips {
                let is_connected =
                    space.component(trip.start.position) == space.component(trip.goal);
                *(if is_connected { &mut found } else { &mut cut_off }) += 1;
                for method in METHODS {
                    let answer = planner.plan(trip, method);
                    assert_eq!(answer.is_ok(), is_connected, "{method:?} {trip:?}");
                    answer.iter().for_each(|motion| assert_sound(&planner, trip, motion));
                }
            }
        },
    );
    assert!(found > 1000 && cut_off > 500, "{found} found, {cut_off} cut off");
}

#[test]
fn a_robot_that_stops_anywhere_on_its_way_can_go_on() {
    for_all(200, (scene(grid::robot()), vec(0.0..1.0, 20)), |((planner, trips), stops)| {
        let mut stops = stops.into_iter().cycle();
        for motion in planner.plan_all(&trips, Method::Shortest).into_iter().flatten() {
            for (from, to) in motion.moves() {
                let rest =
                    Trip::new(from.towards(to, stops.next().unwrap()), motion.end().position);
                assert_sound(&planner, rest, &planner.plan(rest, Method::Shortest).unwrap());
            }
        }
    });
}

#[test]
fn the_nearest_reachable_place_is_reachable_and_none_is_nearer() {
    for_all(
        200,
        (scene(grid::robot()), vec(grid::position(), 4), vec(grid::position(), 100)),
        |((planner, trips), targets, others)| {
            let space = planner.space(0.0);
            for (from, target) in trips.iter().map(|trip| trip.start.position).zip(targets) {
                let nearest = space.nearest_reachable(from, target).unwrap();
                assert!(planner.plan(Trip::new(from, nearest), Method::Shortest).is_ok());
                let others = others.iter().copied();
                for other in others.filter(|&other| space.component(other) == space.component(from))
                {
                    assert!(distance(nearest, target) <= distance(other, target) + 2e-5);
                }
            }
        },
    );
}

#[test]
fn the_contour_follower_goes_the_shorter_way_round_and_back_to_the_line() {
    let level = wiggle_room::level::Level::from_ron(
        "(version: 1, bounds: (min: (0, 0), max: (20, 20)),
          obstacles: [(shape: Polygon([(8, 8), (12, 8), (12, 16), (8, 16)]))])",
    );
    let robot = Robot::new(RobotShape::rectangle(2.0, 2.0).unwrap()).unwrap();
    let planner = Planner::new(level.unwrap().room(), robot);
    let motion = planner.plan(Trip::new(at(2.0, 10.0), at(18.0, 10.0)), Method::Contour).unwrap();
    let rounded = |pose: &Pose| pose.position.to_units().map(|units| units.round() as i32);
    let way: Vec<_> = motion.poses().iter().map(rounded).collect();
    assert_eq!(way, [[2, 10], [7, 10], [7, 7], [13, 7], [13, 10], [18, 10]]);
}

/// So deep a pile is united half by half, which must lose neither walls nor limbs with no width.
#[test]
fn a_deep_pile_of_obstacles_plans_as_one_copy_of_them_does() {
    for_all(40, (grid::room(), grid::robot(), ends(5)), |(room, robot, ends)| {
        let spiked = [(4.0, 4.0), (5.0, 4.0), (9.0, 3.0), (5.0, 4.0), (5.0, 5.0)];
        let spiked = Obstacle::new(Shape::Polygon(points(&spiked))).unwrap();
        let obstacles: Vec<Obstacle> = room.obstacles().iter().cloned().chain([spiked]).collect();
        let [once, piled] = [1, 30].map(|copies| {
            let obstacles = obstacles.iter().cycle().take(copies * obstacles.len()).cloned();
            Planner::new(Room::new(room.bounds(), obstacles), robot.clone())
        });
        for trip in ends.into_iter().map(|[from, to]| Trip::new(from, to)) {
            for method in METHODS {
                let answer = piled.plan(trip, method);
                assert_eq!(answer.as_ref().err(), once.plan(trip, method).as_ref().err());
                answer.iter().for_each(|motion| assert_sound(&once, trip, motion));
            }
        }
    });
}
