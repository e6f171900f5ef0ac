//! Bad commands are refused with a reason, and change nothing.

use wiggle_room::geometry::Rect;
use wiggle_room::level::Level;
use wiggle_room::planning::{ObstacleError, Pose};
use wiggle_room::sim::{Command, CurrentRoom, Goal, ObstacleId, Refusal, RobotId, Status};

use crate::rooms::*;

fn refusal_of(command: Command) -> Refusal {
    let mut simulation = under_way(hall(), 10);
    let before = (pose(&simulation), motion(&simulation));
    let refusal = simulation.send(command).unwrap_err();
    assert_eq!((pose(&simulation), motion(&simulation)), before);
    assert_eq!(space(&simulation).builds(), 1);
    assert_eq!(simulation.send(Command::Resume), Ok(()));
    refusal
}

#[test]
fn an_unknown_id_is_refused() {
    let (nobody, nothing) = (RobotId(7), ObstacleId(7));
    for command in [
        Command::ChangeRobot(nobody, robot("disc:1")),
        Command::RemoveRobot(nobody),
        Command::Place(nobody, Pose::default()),
        Command::Send(nobody, Goal::at(at(1.0, 1.0))),
        Command::Turn(nobody, 1),
        Command::Stop(nobody),
        Command::Select(nobody),
    ] {
        assert_eq!(refusal_of(command), Refusal::NoSuchRobot(nobody));
    }
    let offset = at(1.0, 1.0) - at(0.0, 0.0);
    for command in [Command::MoveObstacle(nothing, offset), Command::RemoveObstacle(nothing)] {
        assert_eq!(refusal_of(command), Refusal::NoSuchObstacle(nothing));
    }
}

#[test]
fn a_place_out_of_range_is_refused() {
    let far = at(6000.0, 0.0);
    for command in [
        Command::Place(ROBOT, far.into()),
        Command::Send(ROBOT, Goal::near(far)),
        Command::AddRobot(robot("disc:1"), far.into()),
        Command::Load(Level::new("", Rect::new(at(0.0, 0.0), far))),
    ] {
        assert_eq!(refusal_of(command), Refusal::OutOfRange(far));
    }
    let refusal = refusal_of(Command::MoveObstacle(CRATE, far - at(0.0, 0.0)));
    assert_eq!(refusal, Refusal::Obstacle(ObstacleError::OutOfRange));
}

#[test]
fn an_angle_that_is_no_number_is_refused() {
    let mut level = hall();
    level.robots[0].trip.start.angle = f64::NAN;
    for command in [
        Command::Place(ROBOT, Pose::new(at(1.0, 1.0), f64::NAN)),
        Command::Send(ROBOT, Goal::at(at(1.0, 1.0)).with_angle(Some(f64::INFINITY))),
        Command::Load(level),
    ] {
        assert!(matches!(refusal_of(command), Refusal::Angle(_)));
    }
}

#[test]
fn a_robot_that_only_slides_does_not_turn() {
    assert_eq!(refusal_of(Command::Turn(ROBOT, 1)), Refusal::OnlySlides);
}

#[test]
fn a_robot_past_the_thousandth_is_refused() {
    let mut level = hall();
    level.robots = vec![level.robots[0].clone(); 1001];
    assert_eq!(refusal_of(Command::Load(level.clone())), Refusal::TooManyRobots);
    level.robots.pop();
    let one_more = Command::AddRobot(robot("disc:1"), at(3.0, 3.0).into());
    assert_eq!(under_way(level, 0).send(one_more), Err(Refusal::TooManyRobots));
}

#[test]
fn too_many_corners_are_refused() {
    let mut level = hall();
    level.obstacles = vec![level.obstacles[0].clone(); 500_001];
    assert_eq!(refusal_of(Command::Load(level)), Refusal::TooManyCorners);
}

#[test]
fn commands_of_one_frame_apply_in_order() {
    let mut simulation = under_way(case("turn-ladder"), 0);
    simulation.app_mut().world_mut().write_message_batch([
        Command::Load(hall()),
        Command::AddObstacle(block(at(14.0, 0.0), at(15.0, 12.0))),
        Command::RemoveObstacle(CRATE),
    ]);
    simulation.send(Command::MoveObstacle(ObstacleId(1), at(0.0, 2.0) - at(0.0, 0.0))).unwrap();
    let expected = [block(at(14.0, 2.0), at(15.0, 14.0))];
    assert_eq!(simulation.resource::<CurrentRoom>().obstacles(), expected);
    assert_eq!(space(&simulation).builds(), 2);
    assert_eq!(simulation.status(ROBOT), Some(Status::Driving));
}
