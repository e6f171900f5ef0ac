//! Carries out a scenario's actions.

use std::error::Error;

use bevy::prelude::*;

use crate::level::Action;
use crate::planning::{Obstacle, Pose};
use crate::sim::apply::{apply, robot as find};
use crate::sim::ids::Ids;
use crate::sim::speed::{Speeds, set_speeds};
use crate::sim::{Command, Depenetrate, Goal, ObstacleId, Patrol, RobotId};

pub(super) fn perform(world: &mut World, action: &Action) -> Result<(), Box<dyn Error>> {
    let command = match action.clone() {
        Action::AddObstacle(shape) => Command::AddObstacle(Obstacle::new(shape)?),
        Action::MoveObstacle { obstacle, by } => {
            Command::MoveObstacle(ObstacleId(obstacle), by.to_vector())
        }
        Action::RemoveObstacle(obstacle) => Command::RemoveObstacle(ObstacleId(obstacle)),
        Action::SetRoom { bounds, obstacles } => Command::SetRoom(
            bounds,
            obstacles.into_iter().map(Obstacle::new).collect::<Result<_, _>>()?,
        ),
        Action::AddRobot {
            shape,
            start,
            goal,
            turn_steps,
            start_angle,
            goal_angle,
            speed,
            turn_speed,
        } => {
            let id = world.resource::<Ids<RobotId>>().next();
            apply(
                world,
                Command::AddRobot(
                    Action::build_robot(&shape, turn_steps)?,
                    Pose::new(start, start_angle),
                ),
            )?;
            set_speeds(&mut find(world, id)?, Speeds { slide: speed, turn: turn_speed });
            goal.map_or(Command::Stop(id), |goal| {
                Command::Send(id, Goal::at(goal).with_angle(goal_angle))
            })
        }
        Action::ChangeRobot { robot, shape, turn_steps } => {
            Command::ChangeRobot(RobotId(robot), Action::build_robot(&shape, turn_steps)?)
        }
        Action::RemoveRobot(robot) => Command::RemoveRobot(RobotId(robot)),
        Action::Place { robot, position, angle } => {
            Command::Place(RobotId(robot), Pose::new(position, angle))
        }
        Action::Send { robot, to, angle, near, jams } => {
            let goal = if jams { Goal::or_jam(to, angle) } else { Goal::at(to).with_angle(angle) };
            Command::Send(RobotId(robot), Goal { settles_for_nearest: near, ..goal })
        }
        Action::Turn { robot, steps } => Command::Turn(RobotId(robot), steps),
        Action::Stop(robot) => Command::Stop(RobotId(robot)),
        Action::UseMethod(method) => Command::UseMethod(method),
        Action::Pause => Command::Pause,
        Action::Resume => Command::Resume,
        Action::Patrol { robot, through, wait } => {
            find(world, RobotId(robot))?.insert(Patrol::through(through).waiting(wait));
            return Ok(());
        }
        Action::SetSpeed { robot, speed, turn_speed } => {
            set_speeds(
                &mut find(world, RobotId(robot))?,
                Speeds { slide: speed, turn: turn_speed },
            );
            return Ok(());
        }
        Action::Depenetrate(robot) => {
            find(world, RobotId(robot))?.insert(Depenetrate);
            return Ok(());
        }
    };
    Ok(apply(world, command)?)
}
