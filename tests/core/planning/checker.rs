use proptest::prelude::*;
use wiggle_room::geometry::Rect;
use wiggle_room::planning::{
    Blocker, Fault, Motion, MotionChecker, Obstacle, Pose, Robot, RobotShape, Room, Shape,
};

use crate::support::{at, distance, for_all, grid, points};

fn checker(robot: RobotShape, shapes: impl IntoIterator<Item = Shape>) -> MotionChecker {
    let obstacles = shapes.into_iter().map(|shape| Obstacle::new(shape).unwrap());
    let room = Room::new(Rect::new(at(-10.0, -10.0), at(10.0, 10.0)), obstacles);
    MotionChecker::new(&room, &Robot::new(robot).unwrap().with_turn_steps(Some(4)).unwrap())
}

fn block(left: f64, bottom: f64, right: f64, top: f64) -> Shape {
    Shape::Polygon(Rect::new(at(left, bottom), at(right, top)).corners().into())
}

fn square() -> RobotShape {
    RobotShape::rectangle(2.0, 2.0).unwrap()
}

fn pose(x: f64, y: f64, angle: f64) -> Pose {
    Pose::new(at(x, y), angle)
}

#[test]
fn a_robot_may_reach_in_by_less_than_the_tolerance_and_no_more() {
    for robot in [square(), RobotShape::Disc(1.0)] {
        let checker = checker(robot, [block(2.0, -5.0, 3.0, 5.0)]);
        let blocker = |x| checker.check_pose(pose(x, 0.0, 0.0)).err().map(|hit| hit.with);
        assert_eq!([1.0, 1.00099, -9.00099].map(blocker), [None; 3]);
        assert_eq!(
            [1.00101, -9.00101].map(blocker),
            [Blocker::Obstacle(0), Blocker::Bounds].map(Some)
        );
    }
}

#[test]
fn an_overlap_is_found_where_no_edges_meet() {
    let checker = checker(square(), [block(-8.0, -8.0, -2.0, -2.0), block(4.9, 4.9, 5.1, 5.1)]);
    let blocker = |x| checker.check_pose(pose(x, x, 0.0)).unwrap_err().with;
    assert_eq!(
        [-5.0, 5.0, 30.0].map(blocker),
        [Blocker::Obstacle(0), Blocker::Obstacle(1), Blocker::Bounds]
    );
}

#[test]
fn a_post_fits_into_a_notch_down_to_its_corner() {
    let ell = points(&[(-1.0, -1.0), (1.0, -1.0), (1.0, 0.0), (0.0, 0.0), (0.0, 1.0), (-1.0, 1.0)]);
    let checker = checker(RobotShape::Polygon(ell), [block(0.0, 0.0, 1.0, 1.0)]);
    // The post's corner lies √2 times as deep as the robot has moved along each axis.
    assert!(checker.check_pose(pose(0.0007, 0.0007, 0.0)).is_ok());
    assert!(checker.check_pose(pose(0.00072, 0.00072, 0.0)).is_err());
}

#[test]
fn a_slide_stops_at_a_thin_wall_and_the_spot_is_named() {
    let wall = Shape::Wall(points(&[(3.0, 0.5), (3.0, 9.0)]));
    let checker = checker(RobotShape::Disc(1.0), [wall]);
    let motion = Motion::sliding(pose(-5.0, 0.0, 0.0), [at(-5.0, 2.0), at(8.0, 2.0)]);
    let Err(Fault::Collision(1, hit)) = checker.check(&motion) else { panic!("no collision") };
    assert!(
        distance(hit.pose.position, at(2.001, 2.0)) < 2e-5 && hit.spot == at(3.0, 2.0),
        "{hit:?}"
    );
}

#[test]
fn a_turn_is_judged_at_every_angle_and_in_its_direction() {
    let arm = RobotShape::Polygon(points(&[(0.0, -0.1), (4.0, -0.1), (4.0, 0.1), (0.0, 0.1)]));
    let checker = checker(arm, [block(2.0, 2.0, 2.1, 2.1)]);
    let turn = |angle| checker.check(&Motion::new(pose(0.0, 0.0, 0.0), [pose(0.0, 0.0, angle)]));
    assert!(
        matches!(turn(90.0), Err(Fault::Collision(0, hit)) if (41.0..42.0).contains(&hit.pose.angle))
    );
    assert_eq!(turn(-270.0), Ok(()));
    assert_eq!(turn(-45.0), Err(Fault::UnevenTurn(0)));
    let both = Motion::new(pose(0.0, 0.0, 0.0), [pose(-1.0, 0.0, -90.0)]);
    assert_eq!(checker.check(&both), Err(Fault::SlidesAndTurns(0)));
}

#[test]
fn a_moves_clearance_is_the_least_of_its_poses() {
    let mut clear_moves = 0;
    let scenes = (grid::room(), grid::robot());
    let moves = prop_oneof![([0.0..1.0_f64, 0.0..1.0], Just(0_i8)), (Just([0.0; 2]), -30..30_i8)];
    for_all(
        600,
        (scenes, grid::position(), 0..=255_u8, moves),
        |((room, robot), position, angle, (shift, turn))| {
            let checker = MotionChecker::new(&room, &robot.with_turn_steps(Some(360)).unwrap());
            let (from, [x, y]) = (Pose::new(position, angle.into()), position.to_units());
            let to = Pose::new(at(x + shift[0], y - shift[1]), from.angle + f64::from(turn));
            let at_pose = |pose| checker.clearance(&Motion::new(pose, []));
            let sampled = (0..=200).map(|part| at_pose(from.towards(to, f64::from(part) / 200.0)));
            let (sampled, swept) =
                (sampled.fold(f64::MAX, f64::min), checker.clearance(&Motion::new(from, [to])));
            assert!((sampled - 0.004..=sampled + 1e-5).contains(&swept), "{swept} and {sampled}");
            clear_moves += usize::from(swept > 0.0);
        },
    );
    assert!(clear_moves > 100);
}
