//! Carries out [`Command`]s. Each is checked in full before it changes anything.

use bevy::ecs::message::MessageCursor;
use bevy::ecs::system::SystemState;
use bevy::math::DVec2;
use bevy::prelude::*;

use super::checks::{Applied, check_corners, check_position, check_robots};
use super::ids::Ids;
use super::load::{begin, load, set_room};
use super::own::{Hierarchy, OwnObstacle, OwnRobot, scaled};
use super::schedule::FrameSystems;
use super::spawn::{all_with, spawn_obstacle, spawn_robot};
use super::steps::Steps;
use super::transform::Shift;
use super::{
    Attempt, Clock, Command, Errand, LengthUnit, ObstacleId, Patrol, Refusal, RobotId, RouteMethod,
    Selected, Status, Target,
};
use crate::geometry::{Point, TICKS_PER_UNIT, Vector};
use crate::planning::{Obstacle, Pose, Robot, limits};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<Command>().add_message::<Refusal>().init_resource::<Outcomes>();
    app.add_systems(Last, apply_commands.in_set(FrameSystems::Command));
}

/// How each command of this frame went, after the number of its message.
#[derive(Resource, Default)]
pub(super) struct Outcomes(pub(super) Vec<(usize, Applied)>);

/// Has the world to itself, so that each command sees what the one before it did.
fn apply_commands(world: &mut World, mut cursor: Local<MessageCursor<Command>>) {
    let commands: Vec<_> =
        cursor.read_with_id(world.resource()).map(|(it, id)| (id.id, it.clone())).collect();
    let carry_out = |(number, command)| {
        let outcome = apply(world, command);
        world.write_message_batch(outcome.err());
        (number, outcome)
    };
    let outcomes = commands.into_iter().map(carry_out).collect();
    world.resource_mut::<Outcomes>().0 = outcomes;
}

pub(super) fn apply(world: &mut World, command: Command) -> Applied {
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
            check_robots(world.resource::<Ids<RobotId>>().entities().len() + 1)?;
            check_position(pose.position, Some(pose.angle))?;
            spawn_robot(world, shape, pose, Errand::Rest);
        }
        Command::ChangeRobot(id, shape) => change_robot(robot(world, id)?, shape)?,
        Command::RemoveRobot(id) => robot(world, id)?.despawn(),
        Command::Place(id, pose) => place(robot(world, id)?, pose)?,
        Command::Send(id, goal) => {
            check_position(goal.position, goal.angle)?;
            order(&mut robot(world, id)?, Errand::Reach(goal));
        }
        Command::Turn(id, steps) => turn(robot(world, id)?, steps)?,
        Command::Stop(id) => order(&mut robot(world, id)?, Errand::Rest),
        Command::UseMethod(method) => {
            world.resource_mut::<RouteMethod>().set_if_neq(RouteMethod(method));
        }
    }
    Ok(())
}

fn move_obstacle(mut entity: EntityWorldMut, offset: Vector) -> Applied {
    if entity.contains::<OwnObstacle>() {
        return move_own_obstacle(entity, offset);
    }
    let moved = component::<Obstacle>(&entity).translated(offset)?;
    if offset != Vector::default() {
        let Shift(before) = entity.get().copied().unwrap_or_default();
        entity.insert((moved, Shift(Point::ORIGIN + before + offset - Point::ORIGIN)));
    }
    Ok(())
}

fn move_own_obstacle(mut entity: EntityWorldMut, offset: Vector) -> Applied {
    let (unit, child_of) = (*entity.resource::<LengthUnit>(), entity.get::<ChildOf>().cloned());
    let parent = entity.world_scope(|world| {
        let mut state = SystemState::<Hierarchy>::new(world);
        state.get(world).expect("a query needs nothing").above(child_of.as_ref())
    });
    let mut transform = entity.get::<Transform>().copied().unwrap_or_default();
    let offset = DVec2::new(offset.x as f64, offset.y as f64) / TICKS_PER_UNIT * unit.0;
    let (position, z) = (parent.child(&transform).origin() + offset, transform.translation.z);
    transform.translation = parent.local(position, z).extend(z);
    OwnObstacle::place(component(&entity), parent.child(&transform), unit)?;
    entity.insert(transform);
    Ok(())
}

fn order(robot: &mut EntityWorldMut, errand: Errand) {
    robot.remove::<(Target, Patrol)>().insert(errand);
}

fn change_robot(mut entity: EntityWorldMut, mut robot: Robot) -> Applied {
    if entity.contains::<OwnRobot>() {
        robot = scaled(&robot, DVec2::splat(entity.resource::<LengthUnit>().0))?;
    }
    if robot.turn_steps() != component::<Robot>(&entity).turn_steps() {
        // The new steps count from one of the old, and not from somewhere between two.
        let mut pose = *component::<Pose>(&entity);
        pose.angle = component::<Steps>(&entity).nearest(pose.angle);
        teleport(&mut entity, &robot, pose);
    }
    if robot != *component::<Robot>(&entity) {
        entity.insert(robot);
    }
    Ok(())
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
    order(&mut entity, Errand::TurnTo(steps.nearest(angle)));
    entity.insert(Status::Planning);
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
    let entity = world.resource::<Ids<ObstacleId>>().entity(id);
    let entity = entity.and_then(|entity| world.get_entity_mut(entity).ok());
    entity.filter(|it| it.contains::<Obstacle>()).ok_or(Refusal::NoSuchObstacle(id))
}

/// An entity that is not whole, as one whose `Transform` was never valid, is no robot yet.
pub(super) fn robot(world: &mut World, id: RobotId) -> Result<EntityWorldMut<'_>, Refusal> {
    let entity = world.resource::<Ids<RobotId>>().entity(id);
    let entity = entity.and_then(|entity| world.get_entity_mut(entity).ok());
    let is_whole = |it: &EntityWorldMut| {
        it.get_components::<(&Robot, &Pose, &Steps, &Errand, &Status)>().is_ok()
    };
    entity.filter(is_whole).ok_or(Refusal::NoSuchRobot(id))
}

fn component<'a, C: Component>(entity: &'a EntityWorldMut) -> &'a C {
    entity.get().expect("only whole obstacles and robots are found")
}
