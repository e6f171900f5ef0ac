use wiggle_room::formats::load_queries;
use wiggle_room::geometry::Polygon;
use wiggle_room::planning::{Method, NoWay, Planner, Robot, RobotShape, Trip};

use super::{METHODS, assert_sound};
use crate::support::{at, maps};

#[test]
#[ignore = "needs the real maps"]
fn every_map_loads_and_plans_across_its_largest_component() {
    for path in maps::all() {
        let level = maps::load(&path);
        let is_in_cells = path.extension().is_some_and(|kind| kind == "map");
        for robot in
            if is_in_cells { ["box:0.6x0.6", "disc:0.05"] } else { ["box:0.08x0.05", "disc:0.04"] }
        {
            let planner = maps::planner(&level, robot);
            let space = planner.space(0.0);
            assert!(space.triangulation().is_valid_for(space.free()), "{}", path.display());
            let largest =
                space.free().polygons().iter().max_by(|a, b| a.area().total_cmp(&b.area()));
            let rim = largest.map(Polygon::outer).unwrap();
            let trip = Trip::new(rim[0], *rim.iter().max().unwrap());
            for method in METHODS {
                assert_sound(&planner, trip, &planner.plan(trip, method).unwrap());
            }
        }
    }
}

#[test]
#[ignore = "needs the real maps"]
fn every_reference_length_holds() {
    for maps::Reference { name, planner, trips, lengths } in maps::references() {
        let answers = planner.plan_all(&trips, Method::Shortest);
        for ((trip, answer), known) in trips.into_iter().zip(answers).zip(lengths) {
            let motion = answer.unwrap_or_else(|why| panic!("{name}, {trip:?}: {why}"));
            let allowed = match name {
                "Aurora.published" => known - 0.002..=known * 1.0015 + 0.02,
                _ => 0.0..=known * 1.001 + 0.005,
            };
            assert!(allowed.contains(&motion.length()), "{name}: {} for {known}", motion.length());
            assert_sound(&planner, trip, &motion);
        }
    }
}

#[test]
#[ignore = "needs the real maps"]
fn no_way_is_longer_than_its_scenario_says() {
    for name in ["arena", "den312d", "Berlin_0_256", "brc202d"] {
        let level = maps::load(format!("movingai/{name}.map"));
        let scenario = maps::folder().join(format!("movingai/{name}.map.scen"));
        let queries = load_queries(&scenario, level.bounds).unwrap();
        assert!(queries.warnings.is_empty(), "{:?}", queries.warnings);
        let trips: Vec<Trip> =
            queries.content.iter().map(|&[from, to]| Trip::new(from, to)).collect();
        let text = std::fs::read_to_string(scenario).unwrap();
        let lengths = text
            .lines()
            .skip(1)
            .filter_map(|row| row.split('\t').nth(8)?.trim().parse::<f64>().ok());
        let answers = maps::planner(&level, "box:0.6x0.6").plan_all(&trips, Method::Shortest);
        assert_eq!(lengths.clone().count(), answers.len());
        for (answer, on_grid) in answers.into_iter().zip(lengths) {
            assert!(answer.unwrap().length() <= on_grid * 1.00001 + 0.001, "{name}");
        }
    }
}

#[test]
#[ignore = "needs the real maps"]
fn a_ladder_gets_through_a_real_map() {
    let level = maps::load("movingai/den312d.map");
    let ladder = maps::planner(&level, "box:2x0.4").robot().clone().with_turn_steps(Some(24));
    let planner = Planner::new(level.room(), ladder.unwrap());
    let trips = maps::references().find(|table| table.name.starts_with("den312d")).unwrap().trips;
    let mut found = 0;
    for (trip, answer) in trips.iter().zip(planner.plan_all(&trips, Method::Shortest)) {
        answer.iter().for_each(|motion| assert_sound(&planner, *trip, motion));
        found += usize::from(answer.is_ok());
    }
    assert!(found >= 30, "only {found} found");
}

#[test]
#[ignore = "needs the real maps"]
fn turning_and_spiky_robots_get_their_answers() {
    let corner = |nth: usize| {
        let (sin, cos) = (std::f64::consts::TAU * nth as f64 / 256.0).sin_cos();
        at([0.3, 0.45][nth % 2] * cos, [0.3, 0.45][nth % 2] * sin)
    };
    let star = Robot::new(RobotShape::Polygon((0..256).map(corner).collect())).unwrap();
    let turning = |steps| {
        Robot::new("box:1x0.6".parse().unwrap()).unwrap().with_turn_steps(Some(steps)).unwrap()
    };
    let (aurora, berlin) = ("movingai/Aurora.map", "movingai/Berlin_0_256.map");
    for (map, robot, [x0, y0, x1, y1], most) in [
        (aurora, turning(24), [2.5, 101.5, 949.5, 617.5], Some(1237.67)),
        (aurora, star.clone(), [2.5, 101.5, 949.5, 617.5], Some(1237.67)),
        (berlin, turning(360), [35.5, 1.5, 254.5, 254.5], Some(340.82)),
        (berlin, star, [35.5, 1.5, 254.5, 254.5], Some(340.82)),
        (berlin, turning(24), [35.5, 1.5, 11.5, 9.5], None),
        ("ros/nav2/depot.yaml", turning(72), [1.075, 0.925, 18.375, 3.125], None),
    ] {
        let planner = Planner::new(maps::load(map).room(), robot);
        let trip = Trip::new(at(x0, y0), at(x1, y1));
        match (planner.plan(trip, Method::Shortest), most) {
            (Ok(motion), Some(most)) if motion.length() <= most => {
                assert_sound(&planner, trip, &motion)
            }
            (answer, _) => assert_eq!((answer, most), (Err(NoWay::NoPath), None), "{map}"),
        }
    }
}
