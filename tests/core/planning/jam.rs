//! A robot with no way jams at the passage that is closest to letting it through.

use wiggle_room::geometry::Rect;
use wiggle_room::level::{Rules, campaign};
use wiggle_room::planning::{
    Destination, Jam, Obstacle, Planner, Pose, Robot, RobotShape, Room, Shape,
};

use crate::support::at;

/// A wall from x = 9 to 9 + `thickness`, with doors of some middles and widths.
fn doors(thickness: f64, doors: &[(f64, f64)]) -> Room {
    let jambs = doors.iter().flat_map(|(y, width)| [y - width / 2.0, y + width / 2.0]);
    let ys: Vec<f64> = [0.0].into_iter().chain(jambs).chain([12.0]).collect();
    let part = |ys: &[f64]| match [at(9.0, ys[0]), at(9.0 + thickness, ys[1])] {
        ends if thickness == 0.0 => Shape::Wall(ends.into()),
        [min, max] => Shape::Polygon(Rect::new(min, max).corners().into()),
    };
    Room::new(
        Rect::new(at(0.0, 0.0), at(20.0, 12.0)),
        ys.chunks(2).map(|it| Obstacle::new(part(it)).unwrap()),
    )
}

fn checked_jam(planner: &Planner, start: Pose, destination: Destination) -> Jam {
    let jam = planner.jam(start, destination).unwrap();
    assert_eq!((jam.motion.start(), planner.checker().check(&jam.motion)), (start, Ok(())));
    assert!(planner.checker().check_pose(jam.wedged).is_err());
    jam
}

#[test]
fn it_is_the_widest_door_and_not_the_one_nearest_to_the_goal() {
    let square = RobotShape::rectangle(2.0, 2.0).unwrap();
    for (shape, steps) in
        [(RobotShape::Disc(1.0), None), (square.clone(), None), (square, Some(12))]
    {
        for (thickness, widest) in [(0.0, 2.0), (1.0, 2.0), (0.0, 10.0), (3.0, 10.0)] {
            let room = doors(
                thickness,
                &[2.0, 6.0, 10.0].map(|y| (y, if y == widest { 1.8 } else { 1.4 })),
            );
            let robot = Robot::new(shape.clone()).unwrap().with_turn_steps(steps).unwrap();
            let jam = checked_jam(
                &Planner::new(room, robot),
                at(3.0, 6.0).into(),
                Destination::Goal(at(17.0, 6.0), None),
            );
            let [x, y] = jam.motion.end().position.to_units();
            assert!((7.5..9.0).contains(&x) && (y - widest).abs() < 0.5, "{shape:?}: {x}, {y}");
            assert!((0.83..=0.901).contains(&jam.scale), "{}", jam.scale);
            assert_eq!(jam.overlap.polygons().is_empty(), thickness == 0.0);
        }
    }
}

#[test]
fn a_sealed_room_has_no_jam() {
    let planner = Planner::new(doors(1.0, &[]), Robot::new(RobotShape::Disc(1.0)).unwrap());
    assert_eq!(planner.jam(at(3.0, 6.0).into(), Destination::Goal(at(17.0, 6.0), None)), None);
}

#[test]
fn a_sofa_that_is_too_long_jams_in_the_corner() {
    let mut levels = campaign().iter().flat_map(|it| &it.levels);
    let level = &levels.find(|it| it.file.contains("moving-sofa")).unwrap().level;
    let Rules::Sofa(sofa) = &level.puzzle.as_ref().unwrap().rules else { panic!("no sofa") };
    let (zone, mission) = (sofa.start_zone, &level.robots[0]);

    let [min, max] = [zone.min(), zone.max()].map(|it| it.to_units());
    let middle = at(min[0].midpoint(max[0]), min[1].midpoint(max[1]));
    let [width, height] = [0, 1].map(|axis| max[axis] - min[axis]);
    let long = RobotShape::rectangle(0.9 * width, 0.9 * height).unwrap();
    let robot = Robot::new(long).unwrap().with_turn_steps(mission.robot.turn_steps()).unwrap();
    let jam = checked_jam(
        &Planner::new(level.room(), robot),
        middle.into(),
        Destination::Zone(sofa.goal_zone),
    );
    // The corridor turns at (15.25, 9.25), far from where the goal is as the crow flies.
    let ([x, y], [end, _]) = (jam.spot.to_units(), jam.motion.end().position.to_units());
    assert!(x > 14.0 && y > 8.0 && end > 11.0, "{x}, {y}, {end}");
    assert!(!jam.overlap.polygons().is_empty());
}
