//! Obstacles and robots that a user spawns, moves, parents and despawns.

use std::f32::consts::FRAC_PI_2;
use std::sync::Arc;

use bevy::ecs::entity_disabling::Disabled;
use bevy::prelude::*;
use wiggle_room::geometry::Rect as Area;
use wiggle_room::prelude::*;
use wiggle_room::sim::{CurrentRoom, Errand, Refusal, Selected};

use crate::log::*;
use crate::rooms::{at, hall, space};

fn areas(simulation: &Simulation) -> Vec<Area> {
    simulation.resource::<CurrentRoom>().obstacles().iter().map(Obstacle::bounds).collect()
}

fn area(x0: f64, y0: f64, x1: f64, y1: f64) -> Area {
    Area::new(at(x0, y0), at(x1, y1))
}

#[test]
fn an_obstacle_follows_its_transform_and_its_parents_until_it_is_gone() {
    let mut simulation = watched();
    let door = simulation.spawn(slab(4.0, 2.0, 1.0, 0.0));
    assert_eq!(areas(&simulation), [area(-1.0, -1.0, 3.0, 1.0)]);
    give(&mut simulation, door, placed(5.0, 0.0).with_scale(vec3(0.5, 2.0, 1.0)));
    assert_eq!(areas(&simulation), [area(4.0, -2.0, 6.0, 2.0)]);

    let house = simulation.spawn(placed(10.0, 0.0));
    let hinge = simulation
        .spawn((Transform::from_rotation(Quat::from_rotation_z(FRAC_PI_2)), ChildOf(house)));
    give(&mut simulation, door, ChildOf(hinge));
    assert_eq!(areas(&simulation), [area(8.0, 4.0, 12.0, 6.0)]);
    give(&mut simulation, house, placed(20.0, 0.0));
    assert_eq!(areas(&simulation), [area(18.0, 4.0, 22.0, 6.0)]);
    simulation
        .send(SimCommand::MoveObstacle(part(&simulation, door), at(1.0, 0.0) - Point::ORIGIN))
        .unwrap();
    assert_eq!(areas(&simulation), [area(19.0, 4.0, 23.0, 6.0)]);
    simulation.edit(|world| _ = world.entity_mut(door).remove::<ChildOf>());
    assert_eq!(areas(&simulation), [area(4.0, -3.0, 6.0, 1.0)]);

    give(&mut simulation, door, Disabled);
    assert_eq!(areas(&simulation), []);
    simulation.edit(|world| _ = world.entity_mut(door).remove::<Disabled>().insert(ChildOf(house)));
    assert_eq!(areas(&simulation).len(), 1);
    simulation.edit(|world| world.despawn(house));
    assert_eq!((areas(&simulation), seen::<Invalid>(&simulation)), (vec![], &[][..]));
}

#[test]
fn a_robots_time_depends_on_its_speed_and_not_on_the_room() {
    for side in [20, 2000] {
        let mut simulation = watched();
        simulation
            .edit(|world| world.insert_resource(WorldBounds::new((-side, -side), (side, side))));
        let fast = simulation.spawn((cart(0.0, 0.0), Target::at((8, 0))));
        let plain =
            simulation.spawn((Robot::disc(0.5).unwrap(), placed(0.0, 5.0), Target::at((8, 5))));
        simulation.run();
        assert_eq!([fast, plain].map(|it| simulation.arrivals(it)), [[4.0], [8.0]]);
        assert_eq!(position(&simulation, fast), vec2(8.0, 0.0));
    }
}

#[test]
fn speeds_may_change_on_the_way() {
    let mut simulation = watched();
    let ladder = Robot::rectangle(2.0, 0.5).unwrap().with_turn_steps(Some(4)).unwrap();
    let robot =
        simulation.spawn((ladder, Speed(2.0), TurnSpeed(90.0), Target::at((8, 0)).facing(90.0)));
    assert_eq!(part::<Route>(&simulation, robot).seconds_left(), 5.0);
    simulation.run_for(0.5);
    let pose: Pose = part(&simulation, robot);
    give(&mut simulation, robot, (Speed(1.0), TurnSpeed(45.0)));
    assert_eq!(part::<Route>(&simulation, robot).pose_in(0.0), pose);
    assert_eq!(simulation.assert_arrives(robot, 10.0), 9.5);
    assert!(
        part::<Transform>(&simulation, robot)
            .rotation
            .angle_between(Quat::from_rotation_z(FRAC_PI_2))
            < 1e-3
    );
}

#[test]
fn a_levels_speeds_are_those_of_its_robots() {
    let mut level = crate::rooms::case("turn-ladder");
    (level.robots[0].speed, level.robots[0].turn_speed) = (Some(0.5), Some(10.0));
    assert!(
        level.to_ron().contains("version: 2")
            && Level::from_ron(&level.to_ron()).as_ref() == Ok(&level)
    );
    let mut simulation = Simulation::new(level.clone()).unwrap();
    let motion = crate::rooms::motion(&simulation);
    let turned: f64 = motion.moves().map(|(from, to)| (to.angle - from.angle).abs()).sum();
    assert_eq!(simulation.run(), ((motion.length() / 0.5 + turned / 10.0) * 64.0).ceil() as u64);

    let error = Level::from_ron(&level.to_ron().replace("speed: 0.5", "speed: 0")).unwrap_err();
    assert!(error.line().is_some() && error.cause().contains("0.001 to 100,000"), "{error}");
    assert!(Level::from_ron(&level.to_ron().replace("version: 2", "version: 1")).is_err());
    level.robots[0].speed = Some(-1.0);
    assert_eq!(simulation.send(SimCommand::Load(level)), Err(Refusal::Speed(-1.0)));
}

#[test]
fn a_robot_that_is_moved_by_its_transform_plans_from_there() {
    let mut simulation = watched();
    let robot = simulation.spawn((cart(0.0, 0.0), Target::at((8, 0))));
    simulation.run_for(1.0);
    // Between two frames, so that the next tick drives before the world has seen it.
    simulation.app_mut().world_mut().entity_mut(robot).insert(Transform::from_xyz(8.0, 4.0, 7.0));
    simulation.tick();
    assert_eq!(
        part::<Route>(&simulation, robot).motion().waypoints::<Vec2>(),
        [vec2(8.0, 4.0), vec2(8.0, 0.0)]
    );
    simulation.run();
    assert_eq!(part::<Transform>(&simulation, robot), Transform::from_xyz(8.0, 0.0, 7.0));
}

#[test]
fn sorting_by_z_and_pointing_a_disc_cause_no_plan() {
    let dress = |mut robot: Single<&mut Transform, With<Robot>>| {
        robot.translation.z = -robot.translation.x;
        robot.rotate_z(0.1);
    };
    let mut simulation =
        Simulation::with_plugins(move |app: &mut App| _ = app.add_systems(Update, dress));
    let robot = simulation.spawn((cart(0.0, 0.0), Target::at((8, 0))));
    assert_eq!(simulation.assert_arrives(robot, 4.0), 4.0);
    assert_eq!(part::<Route>(&simulation, robot).motion().start(), Pose::default());
}

#[test]
fn a_robot_under_a_turned_and_mirrored_parent_drives_in_the_worlds_frame() {
    let mut simulation = watched();
    let deck = placed(10.0, 0.0)
        .with_rotation(Quat::from_rotation_z(FRAC_PI_2))
        .with_scale(vec3(-2.0, 2.0, 1.0));
    let parent = simulation.spawn(deck);
    let ladder = Robot::rectangle(1.0, 0.25).unwrap().with_turn_steps(Some(4)).unwrap();
    let robot = simulation.spawn((
        ladder,
        placed(1.0, 0.0),
        ChildOf(parent),
        Target::at((14, 6)).facing(180.0),
    ));
    assert_eq!(part::<Pose>(&simulation, robot), Pose::new(at(10.0, -2.0), 90.0));
    assert!(!space(&simulation).current().unwrap().contains(at(0.0, 4999.1)), "it is 2 long");
    simulation.run();
    let (pose, local): (Pose, Transform) = (part(&simulation, robot), part(&simulation, robot));
    assert!(deck.transform_point(local.translation).distance(vec3(14.0, 6.0, 0.0)) < 1e-4);

    // Read anew, the transform that was written stands for the same pose.
    let copy = simulation.spawn((part::<Robot>(&simulation, robot), local, ChildOf(parent)));
    assert_eq!(
        part::<Pose>(&simulation, copy).angle.rem_euclid(360.0),
        pose.angle.rem_euclid(360.0)
    );
}

#[test]
fn a_world_in_pixels_is_that_in_units_but_larger() {
    let run = |unit: f64| {
        let mut simulation =
            Simulation::with_plugins(SimPlugin::in_background().with_length_unit(unit));
        let scaled = |x: f64, y: f64| placed((x * unit) as f32, (y * unit) as f32);
        simulation.spawn((Obstacle::rectangle(unit, 4.0 * unit).unwrap(), scaled(200.0, 0.5)));
        let parts = (Robot::disc(0.5 * unit).unwrap(), scaled(196.0, 0.0), Speed(2.0 * unit));
        let robot = simulation.spawn((parts, Target::at((204.0 * unit, 0.0))));
        let arrival = simulation.assert_arrives(robot, 5.0);
        assert_eq!(part::<Transform>(&simulation, robot), scaled(204.0, 0.0));
        (arrival, part::<Route>(&simulation, robot).motion().clone())
    };
    assert_eq!(run(64.0), run(1.0));
}

#[test]
fn commands_work_on_the_same_entities_and_a_load_leaves_them() {
    let mut simulation = watched();
    let wall = simulation.spawn(slab(1.0, 1.0, 15.0, 2.0));
    let robot = simulation.spawn((cart(2.0, 2.0), Patrol::through([(4, 2), (2, 2)])));
    simulation.send(SimCommand::Load(hall())).unwrap();
    let id: RobotId = part(&simulation, robot);
    assert_eq!((id, part(&simulation, wall)), (RobotId(1), ObstacleId(1)));
    assert!(simulation.get::<Selected>(RobotId::FIRST).is_some());

    simulation.send(SimCommand::Place(id, at(5.0, 1.0).into())).unwrap();
    assert_eq!(position(&simulation, robot), vec2(5.0, 1.0));
    simulation.send(SimCommand::Send(id, Goal::at(at(7.0, 1.0)))).unwrap();
    simulation.run();
    assert_eq!(position(&simulation, robot), vec2(7.0, 1.0));
    simulation.send(SimCommand::ChangeRobot(id, Robot::disc(2.0).unwrap())).unwrap();
    assert_eq!(simulation.status(id), Some(Status::Stuck(NoWay::StartBlocked)));

    simulation.send(SimCommand::SetRoom(hall().bounds, Vec::new())).unwrap();
    assert_eq!((areas(&simulation).len(), part(&simulation, wall)), (1, ObstacleId(0)));
    simulation.send(SimCommand::RemoveObstacle(ObstacleId(0))).unwrap();
    simulation.send(SimCommand::RemoveRobot(id)).unwrap();
    assert!([wall, robot].iter().all(|&it| simulation.world().get_entity(it).is_err()));
}

#[test]
fn the_transform_of_a_loaded_entity_only_follows() {
    let scribble =
        |mut all: Query<&mut Transform>| all.iter_mut().for_each(|mut it| *it = placed(3.0, 3.0));
    let mut simulation = Simulation::new(hall()).unwrap();
    simulation.app_mut().add_systems(Update, scribble);
    assert_eq!(simulation.run(), Simulation::new(hall()).unwrap().run());
    assert_eq!(space(&simulation).builds(), 1);
}

#[test]
fn a_target_interrupts_a_patrol() {
    let mut simulation = watched();
    let guard = simulation.spawn((cart(0.0, 0.0), Patrol::through([(4, 0), (0, 0)]).waiting(1.0)));
    simulation.run_for(7.0);
    assert_eq!((simulation.arrivals(guard), simulation.run()), (vec![2.0, 5.0], 0));

    let thief = simulation.spawn((
        Robot::disc(0.1).unwrap(),
        placed(2.0, 3.0),
        Speed(2.0),
        Target::at((2, 6)),
    ));
    give(&mut simulation, guard, Target::entity(thief));
    assert_eq!(simulation.assert_arrives(guard, 11.0), 10.0);
    simulation.edit(|world| world.despawn(thief));
    simulation.assert_arrives(guard, 14.0);
    simulation.assert_at(guard, (4, 0), 0.0);
    simulation.edit(|world| _ = world.entity_mut(guard).remove::<Patrol>());
    assert_eq!(part::<Errand>(&simulation, guard), Errand::Rest);
}

#[test]
fn robots_of_one_shape_share_one_space() {
    let mut simulation = Simulation::new(hall()).unwrap();
    let first = Arc::clone(space(&simulation).current().unwrap());
    simulation.edit(|world| (1..1000).for_each(|_| _ = world.spawn(cart(3.0, 3.0))));
    simulation.send(SimCommand::Select(RobotId(999))).unwrap();
    assert!(Arc::ptr_eq(&first, space(&simulation).current().unwrap()));

    watch::<Invalid>(simulation.app_mut());
    simulation.spawn(cart(3.0, 3.0));
    assert!(seen::<Invalid>(&simulation)[0].cause.contains("limit of 1,000"));
}

#[test]
fn an_invalid_component_is_reported_once_and_can_be_put_right() {
    type Spoil = fn(&mut EntityWorldMut);
    let spoilers: [(&str, &str, Spoil); 10] = [
        ("Transform", "NaN is out of range", |it| _ = it.insert(placed(f32::NAN, 0.0))),
        ("Transform", "6000.0 is out of range", |it| _ = it.insert(placed(6000.0, 0.0))),
        ("Robot", "size is past the limit", |it| {
            _ = it.insert(Transform::from_scale(Vec3::splat(1e-4)))
        }),
        ("Speed", "0.001 to 100,000", |it| _ = it.insert(Speed(0.0))),
        ("TurnSpeed", "NaN is out of range", |it| _ = it.insert(TurnSpeed(f64::NAN))),
        ("Target", "within ±5,000", |it| _ = it.insert(Target::at((1e9, 0.0)))),
        ("Target", "an angle is a finite", |it| _ = it.insert(Target::at((1, 1)).facing(f64::NAN))),
        ("Patrol", "no waypoint", |it| _ = it.insert(Patrol::through([Vec2::ZERO; 0]))),
        ("Pose", "an angle is a finite", |it| _ = it.insert(Pose::new(Point::ORIGIN, f64::NAN))),
        ("Errand", "an angle is a finite", |it| _ = it.insert(Errand::TurnTo(f64::INFINITY))),
    ];
    for (component, cause, spoil) in spoilers {
        for is_new in [true, false] {
            let mut simulation = watched();
            let robot = simulation.app_mut().world_mut().spawn(cart(0.0, 0.0)).id();
            simulation.run_for(if is_new { 0.0 } else { 0.1 });
            simulation.edit(|world| spoil(&mut world.entity_mut(robot)));
            _ = simulation.send(SimCommand::Turn(RobotId::FIRST, 1));
            assert!(simulation.run() < 10, "{component}");
            simulation.run_for(0.1);
            let [invalid] = seen::<Invalid>(&simulation) else {
                panic!("{component}: {:?}", seen::<Invalid>(&simulation))
            };
            assert!(
                (invalid.entity, invalid.component) == (robot, component)
                    && invalid.cause.contains(cause),
                "{invalid}"
            );

            give(&mut simulation, robot, (placed(1.0, 0.0), Speed(2.0), Target::at((2, 0))));
            simulation.assert_arrives(robot, 1.0);
        }
    }
}

#[test]
fn an_invalid_obstacle_is_out_of_the_room_and_invalid_bounds_and_ids_are_not_taken() {
    let mut simulation = watched();
    let door = simulation.spawn(slab(1.0, 1.0, 0.0, 0.0));
    for bad in [placed(f32::NAN, 0.0), placed(5000.0, 0.0), Transform::from_scale(Vec3::ZERO)] {
        give(&mut simulation, door, bad);
        simulation.run_for(0.1);
        assert_eq!(areas(&simulation), []);
        give(&mut simulation, door, placed(0.0, 0.0));
        assert_eq!(areas(&simulation).len(), 1);
    }
    simulation.edit(|world| world.insert_resource(WorldBounds::new((0, 0), (9000, 1))));
    let twin = simulation.spawn((ObstacleId(0), Obstacle::rectangle(1.0, 1.0).unwrap()));
    assert_eq!(part::<ObstacleId>(&simulation, twin), ObstacleId(1));
    let blamed = Vec::from_iter(seen::<Invalid>(&simulation).iter().map(|it| it.component));
    assert_eq!(blamed, ["Obstacle", "Obstacle", "Obstacle", "WorldBounds", "ObstacleId"]);
}

#[test]
fn components_can_be_copied_by_reflection() {
    let mut simulation = watched();
    let robot = simulation.spawn((
        cart(1.0, 2.0),
        Target::at((3, 2)),
        TurnSpeed(9.0),
        Depenetrate,
        DesiredVelocity::default(),
    ));
    let wall = simulation.spawn((slab(1.0, 1.0, 9.0, 9.0), Patrol::through([(0, 0)])));
    let registry = simulation.resource::<AppTypeRegistry>().clone();
    let registry = registry.read();
    let mut names = Vec::new();
    for registration in
        registry.iter().filter(|it| it.type_info().type_path().starts_with("wiggle_room"))
    {
        let Some(component) = registration.data::<ReflectComponent>() else { continue };
        let value = [robot, wall]
            .into_iter()
            .find_map(|it| component.reflect(simulation.world().entity(it)));
        if value.is_some_and(|value| value.reflect_clone().is_ok()) {
            names.push(registration.type_info().type_path_table().short_path());
        }
    }
    names.sort();
    let expected = "Depenetrate DesiredVelocity Errand Obstacle ObstacleId Patrol Pose Robot RobotId Route Selected Speed Status Target TurnSpeed";
    assert_eq!(names.join(" "), expected);
}
