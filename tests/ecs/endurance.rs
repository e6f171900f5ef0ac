//! Random commands and direct changes, sensible or not, in sandboxes and in the campaign's puzzles.

use bevy::prelude::{ChildOf, Entity, Quat, Transform, Vec2, Vec3, With, World};
use fastrand::Rng;
use wiggle_room::geometry::{Point, Rect};
use wiggle_room::level::{Answer, Edit, Level, Move, Placement, campaign};
use wiggle_room::planning::{Method, MotionChecker, Obstacle, Pose, Robot, Shape};
use wiggle_room::sim::{
    Attempt, Command, CurrentRoom, Depenetrate, Goal, ObstacleId, Patrol, Play, RobotId,
    Simulation, Speed, Status, Target,
};

use crate::rooms::*;

/// So many commands go to one level.
const VISIT: usize = 250;
const MOST_ROBOTS: u32 = 3;

/// Mostly on half units, where things touch, and now and then far outside.
fn place(random: &mut Rng, bounds: Rect) -> Point {
    let [min, max] = [bounds.min(), bounds.max()].map(Point::to_units);
    let inside = [0, 1].map(|axis| min[axis] + random.f64() * (max[axis] - min[axis]));
    let [x, y] = match random.u8(..30) {
        0 => [(); 2].map(|()| random.f64() * 12_000.0 - 6_000.0),
        1..10 => inside,
        _ => inside.map(|units| (2.0 * units).round() / 2.0),
    };
    at(x, y)
}

fn angle(random: &mut Rng) -> f64 {
    random.choice([0.0, 0.0, 0.0, 90.0, -45.0, 15.0, 1e-9, 1e300, f64::NAN]).unwrap()
}

fn some_robot(random: &mut Rng) -> Robot {
    let shape = random.choice(["disc:0.5", "disc:0.005", "box:1x1", "box:2x0.5", "box:30x1"]);
    let steps = random.choice([None, None, None, Some(1), Some(4), Some(8)]).unwrap();
    robot(shape.unwrap()).with_turn_steps(steps).unwrap()
}

fn world_command(random: &mut Rng, bounds: Rect) -> Command {
    let (id, obstacle) = (RobotId(random.u32(..MOST_ROBOTS)), ObstacleId(random.u32(..8)));
    let (spot, other) = (place(random, bounds), place(random, bounds));
    let methods = [Method::Shortest, Method::Safest, Method::Contour];
    match random.u8(..100) {
        0..4 => Obstacle::new(Shape::Wall(vec![spot, other]))
            .map_or(Command::Resume, Command::AddObstacle),
        4..20 => Command::MoveObstacle(
            obstacle,
            at(0.5, 0.5) - at(random.u8(..3) as f64 / 2.0, random.f64()),
        ),
        20 => Command::MoveObstacle(obstacle, spot - other),
        21..24 => Command::RemoveObstacle(obstacle),
        24 => Command::AddRobot(some_robot(random), Pose::new(spot, angle(random))),
        25..30 => Command::ChangeRobot(id, some_robot(random)),
        30 => Command::RemoveRobot(RobotId(random.u32(1..6))),
        31..42 => Command::Place(id, Pose::new(spot, angle(random))),
        42..62 => Command::Send(id, Goal::near(spot)),
        62..70 => {
            Command::Send(id, Goal::at(spot).with_angle(random.bool().then(|| angle(random))))
        }
        70..80 => Command::Turn(id, random.choice([1, -1, 2, 0, i32::MAX, i32::MIN]).unwrap()),
        80..83 => Command::Stop(id),
        83..87 => Command::Select(id),
        87..92 => Command::UseMethod(random.choice(methods).unwrap()),
        92 => Command::Pause,
        _ => Command::Resume,
    }
}

fn edit(random: &mut Rng, bounds: Rect, answer: &Answer) -> Edit {
    let (nth, spot) = (random.usize(..5), place(random, bounds));
    let turn = Move::Turn(random.choice([1, -1, 3, 0, i32::MAX, i32::MIN]).unwrap());
    let step = if random.u8(..4) == 0 { turn } else { Move::Slide(spot) };
    match (answer, random.u8(..8)) {
        (_, 0) => Edit::Remove(nth),
        (Answer::Moves(_), 1) => Edit::InsertMove(nth, step),
        (Answer::Moves(_), 2..5) => Edit::ChangeMove(nth, step),
        (Answer::Moves(_), _) => Edit::AddMove(step),
        (Answer::Pieces(_), 1 | 2) => Edit::TakeBack(nth),
        (Answer::Pieces(_), _) => Edit::Put(Placement::new(nth, Pose::new(spot, angle(random)))),
        (_, 1) => Edit::InsertCorner(nth, spot),
        _ => Edit::MoveCorner(nth, spot),
    }
}

fn player_command(random: &mut Rng, attempt: &Attempt) -> Command {
    let bounds = attempt.level().bounds;
    Command::Play(match random.u8(..40) {
        0..16 => Play::Edit(edit(random, bounds, attempt.answer())),
        16..24 => Play::Go,
        24..28 => Play::Undo,
        28 | 29 => Play::Redo,
        30 => Play::Grab,
        31 | 32 => Play::Release,
        33 | 34 => Play::Restart,
        35 => Play::Hint,
        36 => Play::Rewind,
        37 => Play::Adopt(attempt.puzzle().solution.clone().expect("the campaign has solutions")),
        _ => return world_command(random, bounds),
    })
}

/// Spawns, moves, parents, sends or despawns an entity, with no command.
fn meddle(random: &mut Rng, bounds: Rect, world: &mut World, own: &mut Vec<Entity>) {
    own.retain(|&entity| world.get_entity(entity).is_ok());
    let [spot, other] = [(); 2].map(|()| Vec2::from(place(random, bounds)));
    let turned = Quat::from_rotation_z(angle(random).to_radians() as f32);
    let transform = Transform::from_translation(spot.extend(0.0)).with_rotation(turned);
    let Some(entity) =
        random.choice(own.iter().copied()).filter(|_| own.len() > 5 || random.u8(..4) > 0)
    else {
        return own.push(match random.bool() {
            true => world.spawn((some_robot(random), transform, Target::near(other))).id(),
            false => {
                world.spawn((Obstacle::rectangle(random.f64() + 0.5, 1.0).unwrap(), transform)).id()
            }
        });
    };
    // Only an older entity becomes a parent, so there is no loop. A robot would carry what it plans round.
    let parent = Some(own[0]).filter(|&it| it != entity && world.get::<Robot>(it).is_none());
    let anything = Vec::from_iter(world.query_filtered::<Entity, With<Transform>>().iter(world));
    let mut entity = world.entity_mut(entity);
    match random.u8(..20) {
        0..6 => _ = entity.insert(transform),
        6 => {
            _ = entity.insert(transform.with_scale(Vec3::new(
                random.choice([0.0, -1.0, 2.0]).unwrap(),
                1.0,
                1.0,
            )))
        }
        7 => parent.into_iter().for_each(|parent| {
            _ = entity.insert((ChildOf(parent), Transform::from_xyz(1.0, 0.0, 0.0)))
        }),
        8..11 => _ = entity.insert(Target::near(other)),
        11 => _ = entity.insert(Target::entity(random.choice(anything).unwrap())),
        12 | 13 => _ = entity.remove::<Target>().insert(Patrol::through([spot, other])),
        14 => _ = entity.insert(Speed(random.choice([0.0, 3.0, 50.0, f64::NAN]).unwrap())),
        15 => _ = entity.insert(Depenetrate),
        16 => _ = entity.remove::<(Robot, Obstacle)>(),
        17 => random.choice(anything).into_iter().for_each(|any| {
            _ = entity.world_scope(|world| world.entity_mut(any).remove::<Status>().id())
        }),
        _ => entity.despawn(),
    }
}

/// Lets time pass, and says how many robots that fitted have moved. They must still fit.
fn drive(simulation: &mut Simulation, ticks: usize) -> usize {
    let room = simulation.resource::<CurrentRoom>();
    let fitting = |id| {
        let is_plain = simulation.get::<Transform>(id)?.scale == Vec3::ONE
            && simulation.get::<ChildOf>(id).is_none();
        let (checker, pose) = (MotionChecker::new(room, simulation.get(id)?), simulation.pose(id)?);
        (is_plain && checker.check_pose(pose).is_ok()).then_some((id, checker, pose))
    };
    let robots: Vec<_> = (0..32).map(RobotId).filter_map(fitting).collect();
    for _ in 0..ticks {
        simulation.tick();
        for (id, checker, _) in &robots {
            assert_eq!(checker.check_pose(simulation.pose(*id).unwrap()), Ok(()));
        }
    }
    robots.iter().filter(|(id, _, before)| simulation.pose(*id) != Some(*before)).count()
}

/// Returns every robot's pose and status after each spell of driving.
fn send_random_commands(count: usize) -> Vec<(Option<Pose>, Option<Status>)> {
    let levels: Vec<&Level> =
        campaign().iter().flat_map(|chapter| &chapter.levels).map(|it| &it.level).collect();
    let mut simulation = Simulation::new(hall()).unwrap();
    let (mut moves, mut refusals, mut own, mut trace) = (0, 0, Vec::new(), Vec::new());
    for seed in 0..count / VISIT {
        println!("seed {seed}");
        let random = &mut Rng::with_seed(seed as u64);
        let level = random.choice(&levels).copied().unwrap().clone();
        let (bounds, is_puzzle) = (level.bounds, seed % 2 == 0);
        simulation
            .send(if is_puzzle { Command::Begin(level) } else { Command::Load(level) })
            .unwrap();
        for _ in 0..VISIT {
            if !is_puzzle && random.u8(..4) == 0 {
                meddle(random, bounds, simulation.app_mut().world_mut(), &mut own);
            }
            let command = match is_puzzle {
                true => player_command(random, simulation.resource()),
                false => world_command(random, bounds),
            };
            // Most share a frame with the next.
            if random.u8(..8) > 0 {
                simulation.app_mut().world_mut().write_message(command);
                continue;
            }
            refusals += usize::from(simulation.send(command).is_err());
            moves += drive(&mut simulation, random.usize(..16));
            trace.extend(
                (0..32).map(RobotId).map(|id| (simulation.pose(id), simulation.status(id))),
            );
        }
        simulation.send(Command::Resume).unwrap();
        simulation.edit(|world| own.drain(..).for_each(|entity| _ = world.try_despawn(entity)));
    }
    assert!(moves > count / 100 && refusals > count / 100, "{moves} moves, {refusals} refusals");
    trace
}

#[test]
fn random_commands_never_drive_a_robot_into_anything_and_two_runs_are_identical() {
    assert!(send_random_commands(4_000).starts_with(&send_random_commands(1_500)));
}

#[test]
#[ignore = "takes minutes"]
fn a_hundred_thousand_random_commands_never_do() {
    send_random_commands(100_000);
}
