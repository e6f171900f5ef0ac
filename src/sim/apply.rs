//! Carries out [`Command`]s. Each is checked in full before it changes anything.

use bevy::ecs::message::MessageCursor;
use bevy::prelude::*;

use super::checks::{Applied, check_corners, check_position, check_robots};
use super::load::{begin, load, set_room};
use super::robot::Steps;
use super::spawn::{all_with, keep_one_selected, spawn_obstacle, spawn_robot};
use super::transform::Shift;
use super::{
    Attempt, Clock, Command, Errand, ObstacleId, Refusal, RobotId, RouteMethod, Selected,
    SimSystems, Status,
};
use crate::geometry::{Point, Vector};
use crate::planning::{Obstacle, Pose, Robot, limits};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<Command>().add_message::<Refusal>();
    app.add_systems(Last, apply_commands.in_set(SimSystems::Apply));
}

/// Has the world to itself, so that each command sees what the one before it did.
fn apply_commands(world: &mut World, mut cursor: Local<MessageCursor<Command>>) {
    let commands: Vec<Command> = cursor.read(world.resource()).cloned().collect();
    for command in commands {
        if let Err(refusal) = apply(world, command) {
            world.write_message(refusal);
        }
    }
}

fn apply(world: &mut World, command: Command) -> Applied {
    match command {
        Command::Load(level) => load(world, level)?,
        Command::Begin(level) => begin(world, level)?,
        Command::Play(play) => {
            world.get_resource_mut::<Attempt>().ok_or(Refusal::NoPuzzle)?.apply(play)?
        }
        Command::Select(id) => select(world, id)?,
        Command::Pause => world.resource_mut::<Clock>().is_paused = true,
        Command::Resume => world.resource_mut::<Clock>().is_paused = false,
        _ if world.contains_resource::<Attempt>() => return Err(Refusal::InPuzzle),
        Command::SetRoom(bounds, obstacles) => set_room(world, bounds, &obstacles)?,
        Command::AddObstacle(obstacle) => {
            check_corners(world.query::<&Obstacle>().iter(world).chain([&obstacle]))?;
            spawn_obstacle(world, obstacle);
        }
        Command::MoveObstacle(id, offset) => move_obstacle(obstacle(world, id)?, offset)?,
        Command::RemoveObstacle(id) => obstacle(world, id)?.despawn(),
        Command::AddRobot(shape, pose) => {
            check_robots(all_with::<RobotId>(world).len() + 1)?;
            check_position(pose.position, Some(pose.angle))?;
            spawn_robot(world, shape, pose, Errand::Rest);
        }
        Command::ChangeRobot(id, shape) => change_robot(robot(world, id)?, shape),
        Command::RemoveRobot(id) => {
            robot(world, id)?.despawn();
            keep_one_selected(world);
        }
        Command::Place(id, pose) => place(robot(world, id)?, pose)?,
        Command::Send(id, goal) => {
            check_position(goal.position, goal.angle)?;
            robot(world, id)?.insert(Errand::Reach(goal));
        }
        Command::Turn(id, steps) => turn(robot(world, id)?, steps)?,
        Command::Stop(id) => _ = robot(world, id)?.insert(Errand::Rest),
        Command::UseMethod(method) => {
            world.resource_mut::<RouteMethod>().set_if_neq(RouteMethod(method));
        }
    }
    Ok(())
}

fn move_obstacle(mut entity: EntityWorldMut, offset: Vector) -> Applied {
    let moved = component::<Obstacle>(&entity).translated(offset)?;
    if offset != Vector::default() {
        let Shift(before) = *component(&entity);
        entity.insert((moved, Shift(Point::ORIGIN + before + offset - Point::ORIGIN)));
    }
    Ok(())
}

fn change_robot(mut entity: EntityWorldMut, robot: Robot) {
    if robot.turn_steps() != component::<Robot>(&entity).turn_steps() {
        // The new steps count from one of the old, and not from somewhere between two.
        let mut pose = *component::<Pose>(&entity);
        pose.angle = component::<Steps>(&entity).nearest(pose.angle);
        teleport(&mut entity, &robot, pose);
    }
    if robot != *component::<Robot>(&entity) {
        entity.insert(robot);
    }
}

fn place(mut entity: EntityWorldMut, pose: Pose) -> Applied {
    check_position(pose.position, Some(pose.angle))?;
    let robot = component::<Robot>(&entity).clone();
    teleport(&mut entity, &robot, pose);
    Ok(())
}

fn teleport(entity: &mut EntityWorldMut, robot: &Robot, pose: Pose) {
    entity.insert((pose, Steps::new(robot, pose.angle)));
    if matches!(component(entity), Errand::TurnTo(_)) {
        entity.insert(Errand::Rest);
    }
}

fn turn(mut entity: EntityWorldMut, count: i32) -> Applied {
    let steps = *component::<Steps>(&entity);
    let from = match (component(&entity), component(&entity)) {
        (&Errand::TurnTo(angle), Status::Planning | Status::Driving) => angle,
        _ => steps.nearest(component::<Pose>(&entity).angle),
    };
    let angle = limits::angle(from + f64::from(count) * steps.size().ok_or(Refusal::OnlySlides)?)?;
    entity.insert((Errand::TurnTo(steps.nearest(angle)), Status::Planning));
    Ok(())
}

fn select(world: &mut World, id: RobotId) -> Applied {
    let chosen = robot(world, id)?.id();
    for entity in all_with::<Selected>(world) {
        world.entity_mut(entity).remove::<Selected>();
    }
    world.entity_mut(chosen).insert(Selected);
    Ok(())
}

fn obstacle(world: &mut World, id: ObstacleId) -> Result<EntityWorldMut<'_>, Refusal> {
    find(world, id).ok_or(Refusal::NoSuchObstacle(id))
}

fn robot(world: &mut World, id: RobotId) -> Result<EntityWorldMut<'_>, Refusal> {
    find(world, id).ok_or(Refusal::NoSuchRobot(id))
}

fn find<Id: Component + PartialEq>(world: &mut World, id: Id) -> Option<EntityWorldMut<'_>> {
    let (entity, _) = world.query::<(Entity, &Id)>().iter(world).find(|&(_, it)| *it == id)?;
    Some(world.entity_mut(entity))
}

fn component<'a, C: Component>(entity: &'a EntityWorldMut) -> &'a C {
    entity.get().expect("obstacles and robots are spawned whole")
}
