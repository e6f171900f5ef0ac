//! A warehouse test with no window: a door that opens at 3 s, a patrol, and arrival times.

use bevy::prelude::*;
use wiggle_room::prelude::*;

fn main() -> Result {
    let mut sim = Simulation::default();
    sim.edit(|world| world.insert_resource(WorldBounds::new((0, 0), (20, 10))));
    let at = |x, y| Transform::from_xyz(x, y, 0.0);
    sim.spawn((Obstacle::rectangle(1.0, 7.0)?, at(10.0, 3.5)));
    let door = sim.spawn((Obstacle::rectangle(1.0, 3.0)?, at(10.0, 8.5)));
    let cart = sim.spawn((Robot::disc(0.5)?, at(2.0, 8.0), Speed(2.0), Target::at((18, 8))));
    let beat = Patrol::through([(6, 2), (2, 2)]);
    let guard = sim.spawn((Robot::disc(0.4)?, at(2.0, 2.0), Speed(1.0), beat));

    sim.run_for(3.0);
    sim.assert_stuck(cart);
    sim.edit(|world| world.despawn(door));
    sim.assert_arrives(cart, 11.0);
    assert_eq!(sim.arrivals(guard), [4.0, 8.0]);
    sim.assert_no_contact();
    Ok(())
}
