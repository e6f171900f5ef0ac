//! The flags that say who is to go where, shared by the commands that plan.

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use wiggle_room::formats::{Frame, Imported, printable};
use wiggle_room::geometry::Point;
use wiggle_room::level::Level;
use wiggle_room::planning::{Method, Pose, Robot, RobotError, RobotShape, Trip, limits};

use super::outcome::Failure;
use super::source::{Source, parse_numbers};
use super::view::View;

#[derive(Args)]
pub(super) struct Request {
    #[command(flatten)]
    pub(super) source: Source,
    #[command(flatten)]
    pub(super) robot_flags: RobotFlags,
    /// Where the robot starts, and at what angle in degrees
    #[arg(long, value_name = "X,Y[,ANGLE]", value_parser = parse_pose, allow_hyphen_values = true)]
    from: Option<PoseFlag>,
    /// Where it is to go, and at what angle
    #[arg(long, value_name = "X,Y[,ANGLE]", value_parser = parse_pose, allow_hyphen_values = true)]
    to: Option<PoseFlag>,
    /// How the way is chosen [default: shortest]
    #[arg(long, value_parser = method_parser(), ignore_case = true)]
    method: Option<Method>,
}

#[derive(Args)]
pub(super) struct RobotFlags {
    /// The robot's shape
    #[arg(long, value_name = "disc:R|box:WxH|polygon:X,Y,…", value_parser = parse_robot)]
    robot: Option<String>,
    /// Let the robot turn by steps of 360/N degrees; with 0 it only slides
    #[arg(long, value_name = "N", value_parser = parse_turn_steps, allow_hyphen_values = true)]
    turn_steps: Option<u32>,
}

#[derive(Clone, Copy)]
struct PoseFlag {
    position: [f64; 2],
    angle: Option<f64>,
}

fn method_parser() -> impl TypedValueParser<Value = Method> {
    let values = Method::ALL.iter().map(|it| PossibleValue::new(it.name()).help(it.summary()));
    PossibleValuesParser::new(values).try_map(|name| {
        let is_named = |it: &Method| it.name().eq_ignore_ascii_case(&name);
        Method::ALL.iter().copied().find(is_named).ok_or("there is no such method")
    })
}

impl RobotFlags {
    /// A file's robot with what the flags change. `None` if neither gives a shape.
    pub(super) fn applied_to(
        &self,
        in_file: Option<&Robot>,
        view: View,
    ) -> Result<Option<Robot>, Failure> {
        let in_flag = self.robot.as_ref().map(|text| view.robot(text)).transpose();
        let in_flag = in_flag.map_err(|cause| Failure::Request(format!("--robot: {cause}")))?;
        let steps =
            self.turn_steps.or(in_file.and_then(Robot::turn_steps)).filter(|&steps| steps > 0);
        let robot = in_flag.or_else(|| in_file.cloned()).map(|it| it.with_turn_steps(steps));
        robot.transpose().map_err(|cause| Failure::Request(cause.to_string()))
    }
}

impl Request {
    pub(super) fn import(&self) -> Result<(Imported, View), Failure> {
        let imported = self.source.import()?;
        let view = self.source.view(&imported);
        Ok((imported, view))
    }

    pub(super) fn method(&self) -> Method {
        self.method.unwrap_or(Method::Shortest)
    }

    pub(super) fn names_a_method(&self) -> bool {
        self.method.is_some()
    }

    pub(super) fn names_a_pose(&self) -> bool {
        self.from.is_some() || self.to.is_some()
    }

    pub(super) fn names_a_robot(&self) -> bool {
        self.robot_flags.robot.is_some() || self.robot_flags.turn_steps.is_some()
    }

    /// The level's first robot, with what the flags change.
    pub(super) fn robot(&self, level: &Level, view: View) -> Result<Robot, Failure> {
        let in_file = level.robots.first().map(|mission| &mission.robot);
        let robot = self.robot_flags.applied_to(in_file, view)?;
        robot.ok_or_else(|| self.lacks("a robot", "--robot disc:R or --robot box:WxH"))
    }

    /// The first robot's trip, with what the flags change.
    pub(super) fn trip(&self, level: &Level, view: View) -> Result<Trip, Failure> {
        let in_file = level.robots.first().map(|mission| mission.trip);
        let position = |flag, pose: Option<PoseFlag>| {
            let position = pose.map(|pose| view.0.to_world(pose.position)).transpose();
            position.map_err(|cause| {
                let advice = if view.0 == Frame::default() {
                    ". For the file's own coordinates, add --frame file"
                } else {
                    ""
                };
                Failure::Request(format!("{flag}: {cause}{advice}"))
            })
        };
        let start = position("--from", self.from)?.or(in_file.map(|trip| trip.start.position));
        let goal = position("--to", self.to)?.or(in_file.map(|trip| trip.goal));
        let start = start.ok_or_else(|| self.lacks("a start", "--from X,Y"))?;
        let goal = goal.ok_or_else(|| self.lacks("a goal", "--to X,Y"))?;
        Ok(self.trip_between(level, view, [start, goal]))
    }

    /// A trip with the angles of the flags, or else of the level's first robot.
    pub(super) fn trip_between(
        &self,
        level: &Level,
        view: View,
        [start, goal]: [Point; 2],
    ) -> Trip {
        let in_file = level.robots.first().map(|mission| mission.trip);
        let start_angle = self
            .from
            .and_then(|from| Some(view.angle(from.angle?)))
            .or(in_file.map(|trip| trip.start.angle));
        let goal_angle = self
            .to
            .and_then(|to| Some(view.angle(to.angle?)))
            .or(in_file.and_then(|trip| trip.goal_angle));
        Trip::new(Pose::new(start, start_angle.unwrap_or(0.0)), goal).with_goal_angle(goal_angle)
    }

    fn lacks(&self, what: &str, flag: &str) -> Failure {
        let file = self.source.file.display();
        Failure::Request(printable(&format!("{file} has no robot: give {what} with {flag}")))
    }
}

/// Its size is checked later, since its units may be the file's.
fn parse_robot(text: &str) -> Result<String, RobotError> {
    match text.parse::<RobotShape>() {
        Err(RobotError::Spelling) => Err(RobotError::Spelling),
        _ => Ok(text.to_owned()),
    }
}

fn parse_turn_steps(text: &str) -> Result<u32, &'static str> {
    let steps = text.parse().ok().filter(|&steps| steps <= limits::TURN_STEPS);
    steps.ok_or("expected a whole number from 0 to the limit of 360")
}

fn parse_pose(text: &str) -> Result<PoseFlag, Box<dyn std::error::Error + Send + Sync>> {
    let (x, y, angle) = match parse_numbers(text).as_deref() {
        Some(&[x, y]) => (x, y, None),
        Some(&[x, y, angle]) => (x, y, Some(limits::angle(angle)?)),
        _ => return Err("expected X,Y or X,Y,ANGLE, such as 3,-1.5".into()),
    };
    Ok(PoseFlag { position: [x, y], angle })
}
