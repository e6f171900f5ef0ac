//! What a scenario can do to the world. Robots and obstacles are named by their ids.

use std::ops::Not;

use serde::{Deserialize, Serialize};

use crate::geometry::{Point, Rect};
use crate::planning::{Method, Robot, RobotError, RobotShape, Shape};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Event {
    pub(crate) at: f64,
    pub(crate) action: Action,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) enum Action {
    AddObstacle(Shape),
    MoveObstacle {
        obstacle: u32,
        by: Point,
    },
    RemoveObstacle(u32),
    SetRoom {
        bounds: Rect,
        obstacles: Vec<Shape>,
    },
    AddRobot {
        shape: RobotShape,
        start: Point,
        #[serde(skip_serializing_if = "Option::is_none")]
        goal: Option<Point>,
        #[serde(skip_serializing_if = "Option::is_none")]
        turn_steps: Option<u32>,
        #[serde(default, skip_serializing_if = "is_zero")]
        start_angle: f64,
        #[serde(skip_serializing_if = "Option::is_none")]
        goal_angle: Option<f64>,
        #[serde(skip_serializing_if = "Option::is_none")]
        speed: Option<f64>,
        #[serde(skip_serializing_if = "Option::is_none")]
        turn_speed: Option<f64>,
    },
    ChangeRobot {
        robot: u32,
        shape: RobotShape,
        #[serde(skip_serializing_if = "Option::is_none")]
        turn_steps: Option<u32>,
    },
    RemoveRobot(u32),
    Place {
        robot: u32,
        position: Point,
        #[serde(default, skip_serializing_if = "is_zero")]
        angle: f64,
    },
    Send {
        robot: u32,
        to: Point,
        #[serde(skip_serializing_if = "Option::is_none")]
        angle: Option<f64>,
        /// With no way there, it goes as near as it can.
        #[serde(default, skip_serializing_if = "Not::not")]
        near: bool,
        /// With no gap wide enough, it drives to where it jams.
        #[serde(default, skip_serializing_if = "Not::not")]
        jams: bool,
    },
    Turn {
        robot: u32,
        steps: i32,
    },
    Stop(u32),
    Patrol {
        robot: u32,
        through: Vec<Point>,
        #[serde(default, skip_serializing_if = "is_zero")]
        wait: f64,
    },
    SetSpeed {
        robot: u32,
        #[serde(skip_serializing_if = "Option::is_none")]
        speed: Option<f64>,
        #[serde(skip_serializing_if = "Option::is_none")]
        turn_speed: Option<f64>,
    },
    Depenetrate(u32),
    UseMethod(Method),
    Pause,
    Resume,
}

impl Action {
    /// The robot that it is done to.
    pub(crate) fn robot(&self) -> Option<u32> {
        match *self {
            Self::ChangeRobot { robot, .. }
            | Self::RemoveRobot(robot)
            | Self::Place { robot, .. }
            | Self::Send { robot, .. }
            | Self::Turn { robot, .. }
            | Self::Stop(robot)
            | Self::Patrol { robot, .. }
            | Self::SetSpeed { robot, .. }
            | Self::Depenetrate(robot) => Some(robot),
            _ => None,
        }
    }

    pub(crate) fn build_robot(
        shape: &RobotShape,
        turn_steps: Option<u32>,
    ) -> Result<Robot, RobotError> {
        Robot::new(shape.clone())?.with_turn_steps(turn_steps)
    }
}

fn is_zero(number: &f64) -> bool {
    *number == 0.0
}
