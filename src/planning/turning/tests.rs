//! Corridors and coarse layers, against a search of the whole room at every step.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::layers::Layers;
use super::resolutions::is_small;
use super::{search, shortcut};
use crate::geometry::{Point, Rect, TICKS_PER_UNIT};
use crate::planning::{
    Method, Motion, NoWay, Obstacle, Planner, Pose, Robot, Room, Shape, Trip, limits,
};

fn at(x: f64, y: f64) -> Point {
    Point::from_units(x, y).unwrap()
}

/// Bars at any angle, with many gaps that are about as wide as the robot.
fn clutter() -> impl Strategy<Value = Room> {
    let bar = (0.0..18.0, 0.0..18.0, 0.0..180.0, 0.3..1.6).prop_map(
        |(x, y, angle, half): (_, _, _, f64)| {
            let corners = Rect::new(at(-half, -0.15), at(half, 0.15)).corners();
            Obstacle::new(Shape::Polygon(Pose::new(at(x, y), angle).carry(&corners))).unwrap()
        },
    );
    vec(bar, 70).prop_map(|bars| Room::new(Rect::new(at(0.0, 0.0), at(18.0, 18.0)), bars))
}

fn cost(motion: &Motion, reach: f64) -> f64 {
    let turns = motion.moves().map(|(from, to)| (to.angle - from.angle).abs().to_radians());
    motion.length() + turns.filter(|&it| it > 0.0).map(|it| 0.5 * reach * (1.0 + it)).sum::<f64>()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 40,
        rng_seed: RngSeed::Fixed(0),
        failure_persistence: None,
        max_shrink_time: 60_000,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_motion_exists_just_if_the_whole_search_finds_one_and_costs_at_most_5_percent_more(
        room in clutter(),
        shape in select(vec!["box:1.6x0.5", "box:1x0.7", "box:2.2x0.3"]),
        steps in select(vec![24, 24, 53, 72]),
        [x0, y0, x1, y1] in [0.0..18.0, 0.0..18.0, 0.0..18.0, 0.0..18.0],
        goal_step in proptest::option::weighted(0.3, 0..24),
    ) {
        let robot = Robot::new(shape.parse().unwrap()).unwrap().with_turn_steps(Some(steps)).unwrap();
        let [planner, whole] = [(); 2].map(|()| Planner::new(room.clone(), robot.clone()));
        assert!(!is_small(&planner));
        let goal_angle = goal_step.map(|step| f64::from(step) * 360.0 / f64::from(steps));
        let free = |angle, target| whole.space(angle).nearest_free(target).unwrap();
        let trip = Trip::new(free(0.0, at(x0, y0)), free(goal_angle.unwrap_or(0.0), at(x1, y1)));
        let trip = trip.with_goal_angle(goal_angle);

        let layers = Layers::new(&whole, trip, limits::TURN_STEPS);
        let best = search::find(&layers, f64::INFINITY).map(|it| shortcut::shortened(it, &layers).1);
        match (planner.plan(trip, Method::Shortest), best) {
            (Ok(motion), Some(best)) => {
                assert_eq!(planner.checker().check(&motion), Ok(()));
                assert_eq!(motion.end().position, trip.goal);
                let ratio = cost(&motion, robot.reach()) * TICKS_PER_UNIT / best;
                assert!(ratio <= 1.05, "{ratio}");
            }
            answers => assert_eq!(answers, (Err(NoWay::NoPath), None)),
        }
    }
}
