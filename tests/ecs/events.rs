//! Each occasion is told once, and a robot can free itself.

use bevy::prelude::*;
use wiggle_room::prelude::*;

use crate::log::*;

fn nudge_often(simulation: &mut Simulation, obstacle: Entity) {
    for _ in 0..4 {
        let Vec2 { x, y } = position(simulation, obstacle);
        give(simulation, obstacle, placed(x, y + 0.01));
        simulation.tick();
    }
}

fn contacts(simulation: &Simulation) -> Vec<(Entity, Option<Entity>)> {
    seen::<Contact>(simulation).iter().map(|it| (it.entity, it.other)).collect()
}

#[test]
fn an_arrival_is_told_once_however_the_world_changes() {
    let mut simulation = watched();
    let far = simulation.spawn(slab(1.0, 1.0, 9.0, 9.0));
    let robot = simulation.spawn((cart(0.0, 0.0), Target::at((2, 0))));
    simulation.run();
    nudge_often(&mut simulation, far);
    give(&mut simulation, robot, Target::at((2, 0)));
    assert_eq!(Vec::from_iter(seen::<Arrived>(&simulation).iter().map(|it| it.entity)), [robot]);

    give(&mut simulation, robot, placed(0.0, 0.0));
    simulation.run();
    give(&mut simulation, robot, Target::at((2.01, 0.0)));
    simulation.run();
    assert_eq!(seen::<Arrived>(&simulation).len(), 3);
}

#[test]
fn being_stuck_is_told_once_for_each_closing_of_a_door() {
    let mut simulation = watched();
    let door = simulation.spawn(slab(2.0, 2.0, 8.0, 0.0));
    let robot = simulation.spawn((cart(0.0, 0.0), Target::at((8, 0))));
    for y in [9.0, 0.0] {
        nudge_often(&mut simulation, door);
        give(&mut simulation, door, placed(8.0, y));
    }
    let told = Vec::from_iter(
        seen::<Stuck>(&simulation).iter().map(|it| (it.entity, it.cause, it.obstacle)),
    );
    assert_eq!(told, [(robot, NoWay::GoalBlocked, Some(door)); 2]);
}

#[test]
fn robots_that_pass_through_each_other_within_a_tick_each_get_one_contact() {
    for (speed, lane, count) in [(1.0, 0.0, 2), (900.0, 0.0, 2), (1.0, 0.99, 2), (1.0, 1.0, 0)] {
        let mut simulation = watched();
        let racer = |from: f32, y| {
            (Robot::disc(0.5).unwrap(), placed(from, y), Speed(speed), Target::at(vec2(-from, y)))
        };
        let [a, b] = [racer(-5.0, 0.0), racer(5.0, lane)].map(|it| simulation.spawn(it));
        simulation.run();
        assert_eq!(contacts(&simulation), [(a, Some(b)), (b, Some(a))][..count], "{speed} {lane}");
    }
}

#[test]
fn a_door_that_closes_on_a_robot_is_one_contact_and_by_default_holds_it() {
    let mut simulation = watched();
    simulation.spawn(slab(1.0, 2.0, 2.0, 0.0));
    let robot = simulation.spawn((cart(0.0, 0.0), Target::at((8, 0))));
    simulation.run_for(3.0);
    assert_eq!(contacts(&simulation), [], "to brush a corner is no contact");

    let here = position(&simulation, robot);
    let doors = [0.2, 30.0].map(|size| simulation.spawn(slab(size, size, here.x, here.y)));
    nudge_often(&mut simulation, doors[0]);
    assert_eq!(contacts(&simulation), doors.map(|door| (robot, Some(door))));
    assert_eq!(
        (part(&simulation, robot), position(&simulation, robot)),
        (Status::Stuck(NoWay::StartBlocked), here)
    );
}

#[test]
fn a_robot_frees_itself_but_not_through_a_wall() {
    let mut simulation = watched();
    simulation.spawn(Obstacle::wall([(-50.0, 0.55), (50.0, 0.55)]).unwrap());
    let robot = simulation.spawn((cart(0.0, 0.0), Depenetrate, Target::at((9, 0))));
    // The nearest free position is 1.05 away, behind the wall.
    let door = simulation.spawn(slab(4.0, 6.0, 0.0, -2.6));
    simulation.assert_arrives(robot, 8.0);
    assert_eq!(
        (contacts(&simulation), seen::<Stuck>(&simulation)),
        (vec![(robot, Some(door))], &[][..])
    );
    assert!(
        part::<Route>(&simulation, robot).motion().waypoints::<Vec2>().iter().all(|it| it.y < 0.06)
    );
}

#[test]
fn an_observer_that_always_gives_another_goal_does_not_keep_a_run_going_for_ever() {
    let mut simulation = Simulation::default();
    simulation.edit(|world| world.resource_mut::<Time<Fixed>>().set_timestep_seconds(0.25));
    let robot = simulation.spawn((cart(0.0, 0.0), Target::at((50, 0))));
    simulation.app_mut().add_observer(
        |on: On<Arrived>, robot: Single<&Transform>, mut commands: Commands| {
            commands.entity(on.entity).insert(Target::at(-robot.translation.truncate()));
        },
    );
    simulation.run();
    assert_eq!((simulation.seconds(), simulation.arrivals(robot).len()), (3625.0, 73));
}
