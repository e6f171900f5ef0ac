//! A test without a window: shut the door on a driving robot, then open it again.
//!
//! Run it with `cargo run --example headless`.

use wiggle_room::level::Level;
use wiggle_room::planning::{NoWay, Obstacle, Shape, limits::point};
use wiggle_room::sim::{Command, ObstacleId, RobotId, Simulation, Status};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let room = "(version: 1, bounds: (min: (0, 0), max: (8, 4)),
                 robots: [(shape: Disc(0.5), start: (1, 2), goal: (7, 2))])";
    let mut simulation = Simulation::new(Level::from_ron(room)?)?;
    simulation.tick();

    let door = Obstacle::new(Shape::Wall(vec![point(4.0, 0.0)?, point(4.0, 4.0)?]))?;
    simulation.send(Command::AddObstacle(door))?;
    assert_eq!(simulation.status(RobotId::FIRST), Some(Status::Stuck(NoWay::NoPath)));

    simulation.send(Command::RemoveObstacle(ObstacleId(0)))?;
    println!("Through the open door in {} ticks.", simulation.run());
    assert_eq!(simulation.status(RobotId::FIRST), Some(Status::Arrived));
    Ok(())
}
