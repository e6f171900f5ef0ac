//! Carries out [`Command`]s. Each is checked in full before it changes anything.

use bevy::ecs::message::MessageCursor;
use bevy::prelude::*;

use super::robot::{Steps, new_robot};
use super::room::Bounds;
use super::{
    Attempt, Clock, Command, Errand, Goal, ObstacleId, Refusal, RobotId, RouteMethod, Selected,
    SimSystems, Status, play,
};
use crate::geometry::{Point, Vector};
use crate::level::Level;
use crate::planning::{Obstacle, Pose, Robot, corner_count, limits};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<Command>().add_message::<Refusal>().init_resource::<NextIds>();
    app.add_systems(Last, apply_commands.in_set(SimSystems::Apply));
}

/// An id is not used again, so a late command cannot hit a newcomer.
#[derive(Resource, Default)]
struct NextIds {
    obstacle: u32,
    robot: u32,
}

type Applied = Result<(), Refusal>;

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
        Command::Begin(level) => play::begin(world, level)?,
        Command::Play(play) => {
            world.get_resource_mut::<Attempt>().ok_or(Refusal::NoPuzzle)?.apply(play)?
        }
        Command::Select(id) => select(world, id)?,
        Command::Pause => world.resource_mut::<Clock>().is_paused = true,
        Command::Resume => world.resource_mut::<Clock>().is_paused = false,
        _ if world.contains_resource::<Attempt>() => return Err(Refusal::InPuzzle),
        Command::AddObstacle(obstacle) => {
            check_corners(world.query::<&Obstacle>().iter(world).chain([&obstacle]))?;
            spawn_obstacle(world, obstacle);
        }
        Command::MoveObstacle(id, offset) => move_obstacle(obstacle(world, id)?, offset)?,
        Command::RemoveObstacle(id) => obstacle(world, id)?.despawn(),
        Command::AddRobot(shape, pose) => {
            check_robots(all_with::<RobotId>(world).len() + 1)?;
            check_place(pose.position, Some(pose.angle))?;
            spawn_robot(world, shape, pose, Errand::Rest);
        }
        Command::ChangeRobot(id, shape) => change_robot(robot(world, id)?, shape),
        Command::RemoveRobot(id) => {
            robot(world, id)?.despawn();
            keep_one_selected(world);
        }
        Command::Place(id, pose) => place(robot(world, id)?, pose)?,
        Command::Send(id, goal) => {
            check_place(goal.position, goal.angle)?;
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

pub(super) fn load(world: &mut World, level: Level) -> Applied {
    check_corners(&level.obstacles)?;
    check_robots(level.robots.len())?;
    for corner in level.bounds.corners() {
        check_place(corner, None)?;
    }
    for trip in level.robots.iter().map(|mission| mission.trip) {
        check_place(trip.start.position, Some(trip.start.angle))?;
        check_place(trip.goal, trip.goal_angle)?;
    }

    for entity in [all_with::<ObstacleId>(world), all_with::<RobotId>(world)].concat() {
        world.despawn(entity);
    }
    play::end(world);
    world.insert_resource(NextIds::default());
    world.insert_resource(Bounds(level.bounds));
    for obstacle in level.obstacles {
        spawn_obstacle(world, obstacle);
    }
    for mission in level.robots {
        let goal = Goal::at(mission.trip.goal).with_angle(mission.trip.goal_angle);
        spawn_robot(world, mission.robot, mission.trip.start, Errand::Reach(goal));
    }
    Ok(())
}

fn spawn_obstacle(world: &mut World, obstacle: Obstacle) {
    let id = take_next(&mut world.resource_mut::<NextIds>().obstacle);
    world.spawn((ObstacleId(id), obstacle));
}

fn spawn_robot(world: &mut World, robot: Robot, pose: Pose, errand: Errand) {
    let id = take_next(&mut world.resource_mut::<NextIds>().robot);
    world.spawn(new_robot(RobotId(id), robot, pose, errand));
    keep_one_selected(world);
}

fn take_next(counter: &mut u32) -> u32 {
    std::mem::replace(counter, *counter + 1)
}

fn move_obstacle(mut entity: EntityWorldMut, offset: Vector) -> Applied {
    let moved = part::<Obstacle>(&entity).translated(offset)?;
    if offset != Vector::default() {
        entity.insert(moved);
    }
    Ok(())
}

fn change_robot(mut entity: EntityWorldMut, robot: Robot) {
    if robot.turn_steps() != part::<Robot>(&entity).turn_steps() {
        // The new steps count from one of the old, and not from somewhere between two.
        let mut pose = *part::<Pose>(&entity);
        pose.angle = part::<Steps>(&entity).nearest(pose.angle);
        set_down(&mut entity, &robot, pose);
    }
    if robot != *part::<Robot>(&entity) {
        entity.insert(robot);
    }
}

fn place(mut entity: EntityWorldMut, pose: Pose) -> Applied {
    check_place(pose.position, Some(pose.angle))?;
    let robot = part::<Robot>(&entity).clone();
    set_down(&mut entity, &robot, pose);
    Ok(())
}

fn set_down(entity: &mut EntityWorldMut, robot: &Robot, pose: Pose) {
    entity.insert((pose, Steps::new(robot, pose.angle)));
    if matches!(part(entity), Errand::TurnTo(_)) {
        entity.insert(Errand::Rest);
    }
}

fn turn(mut entity: EntityWorldMut, count: i32) -> Applied {
    let steps = *part::<Steps>(&entity);
    let from = match (part(&entity), part(&entity)) {
        (&Errand::TurnTo(angle), Status::Planning | Status::Driving) => angle,
        _ => steps.nearest(part::<Pose>(&entity).angle),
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

fn keep_one_selected(world: &mut World) {
    let first = world.query::<(&RobotId, Entity)>().iter(world).min().map(|(_, entity)| entity);
    if let Some(first) = first.filter(|_| all_with::<Selected>(world).is_empty()) {
        world.entity_mut(first).insert(Selected);
    }
}

fn check_corners<'a>(obstacles: impl IntoIterator<Item = &'a Obstacle>) -> Applied {
    limits::check_corners(corner_count(obstacles)).map_err(|_| Refusal::TooManyCorners)
}

fn check_robots(count: usize) -> Applied {
    (count <= limits::ROBOTS).then_some(()).ok_or(Refusal::TooManyRobots)
}

pub(super) fn check_place(position: Point, angle: Option<f64>) -> Applied {
    angle.map(limits::angle).transpose()?;
    limits::world().contains(position).then_some(()).ok_or(Refusal::OutOfRange(position))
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

fn all_with<C: Component>(world: &mut World) -> Vec<Entity> {
    world.query_filtered::<Entity, With<C>>().iter(world).collect()
}

fn part<'a, C: Component>(entity: &'a EntityWorldMut) -> &'a C {
    entity.get().expect("obstacles and robots are spawned whole")
}
