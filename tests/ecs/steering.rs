//! Games that move their own bodies by the desired velocity.

use bevy::prelude::*;
use wiggle_room::prelude::*;

use crate::log::*;

/// A body whose velocity closes this fraction of the gap to the desired one in each tick.
fn with_grip(grip: f32) -> Simulation {
    let integrate = move |mut body: Single<(&mut Transform, &DesiredVelocity)>,
                          mut velocity: Local<Vec2>,
                          time: Res<Time>| {
        let desired = *body.1;
        *velocity = velocity.lerp(desired.linear, grip);
        body.0.translation += velocity.extend(0.0) * time.delta_secs();
        body.0.rotate_z(desired.angular * time.delta_secs());
    };
    Simulation::with_plugins(move |app: &mut App| {
        watch::<Stuck>(app);
        app.add_systems(FixedUpdate, integrate.after(SimSystems::Drive));
    })
}

#[test]
fn the_world_gives_a_velocity_and_moves_nothing() {
    let mut simulation = watched();
    let robot = simulation.spawn((cart(1.0, 1.0), DesiredVelocity::default(), Target::at((1, 9))));
    simulation.run_for(1.0);
    assert_eq!(position(&simulation, robot), vec2(1.0, 1.0));
    assert_eq!(part::<DesiredVelocity>(&simulation, robot).linear, vec2(0.0, 2.0));
    simulation.send(SimCommand::Pause).unwrap();
    simulation.tick();
    assert_eq!(part::<DesiredVelocity>(&simulation, robot), default());
}

#[test]
fn a_body_that_obeys_arrives_when_a_driven_one_would_and_overlaps_nothing() {
    let ladder = Robot::rectangle(3.0, 0.4).unwrap().with_turn_steps(Some(4)).unwrap();
    for robot in [Robot::disc(0.4).unwrap(), Robot::rectangle(0.8, 0.8).unwrap(), ladder] {
        let mut simulation = with_grip(1.0);
        simulation.edit(|world| world.insert_resource(WorldBounds::new((-3, -9), (9, 9))));
        simulation.spawn(slab(0.5, 12.0, 3.0, -4.0));
        simulation.spawn(slab(0.5, 12.0, 3.0, 9.0));
        let upright = Transform::from_rotation(Quat::from_rotation_z(90_f32.to_radians()));
        let body = simulation.spawn((
            robot,
            upright,
            Speed(2.0),
            DesiredVelocity::default(),
            Target::at((6, 0)).facing(90.0),
        ));
        let planned = part::<Route>(&simulation, body).seconds_left();
        assert!(simulation.assert_arrives(body, planned + 0.1) >= planned - 0.02);
        simulation.assert_at(body, (6, 0), 0.002);
        simulation.assert_no_contact();
    }
}

#[test]
fn a_body_with_inertia_that_is_shoved_into_a_wall_still_arrives_once() {
    let mut simulation = with_grip(0.15);
    simulation.spawn(slab(1.0, 4.0, 3.0, 0.0));
    let body = simulation.spawn((cart(0.0, 0.0), DesiredVelocity::default(), Target::at((6, 0))));
    simulation.run_for(0.5);
    give(&mut simulation, body, placed(2.2, -1.0));
    simulation.assert_arrives(body, 8.0);
    simulation.run_for(2.0);
    simulation.assert_at(body, (6, 0), 0.25);
    assert_eq!((simulation.arrivals(body).len(), seen::<Stuck>(&simulation)), (1, &[][..]));
}
