//! The world in an app of its own, for tests and for runs without a window.

use bevy::prelude::*;
use bevy::time::TimeUpdateStrategy;

use super::{Clock, Command, Refusal, RobotId, SimPlugin, Status, Workshop};
use crate::level::Level;
use crate::planning::Pose;

/// A headless world whose clock is stepped by hand. Between calls nothing in it is out of date, and
/// the same calls always give the same results.
///
/// ```
/// use wiggle_room::level::Level;
/// use wiggle_room::sim::{RobotId, Simulation, Status};
///
/// let mut simulation = Simulation::new(Level::from_ron(
///     "(version: 1, bounds: (min: (0, 0), max: (8, 4)),
///       robots: [(shape: Disc(0.5), start: (1, 2), goal: (7, 2))])",
/// )?)?;
/// simulation.run();
/// assert_eq!(simulation.status(RobotId::FIRST), Some(Status::Arrived));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Simulation {
    app: App,
}

impl Simulation {
    /// A world with the level loaded and its robots' routes planned.
    pub fn new(level: Level) -> Result<Self, Refusal> {
        let mut app = App::new();
        app.add_plugins((MinimalPlugins, SimPlugin::waiting()));
        app.finish();
        app.cleanup();
        let mut simulation = Self { app };
        simulation.send(Command::Load(level))?;
        Ok(simulation)
    }

    /// Carries out a command, and all the planning that it causes. No time passes.
    pub fn send(&mut self, command: Command) -> Result<(), Refusal> {
        let mut refusals = self.resource::<Messages<Refusal>>().get_cursor_current();
        self.app.world_mut().write_message(command);
        self.frame(0);
        let refusal = refusals.read(self.resource()).last().copied();
        self.finish_work();
        refusal.map_or(Ok(()), Err)
    }

    /// Lets one fixed timestep pass, which is 1/64 of a second.
    pub fn tick(&mut self) {
        self.frame(1);
        self.finish_work();
    }

    /// Ticks until every robot has stopped, or the clock is paused. Returns the number of ticks.
    pub fn run(&mut self) -> u64 {
        let start = self.resource::<Clock>().ticks();
        let mut statuses = self.app.world_mut().query::<&Status>();
        while !self.resource::<Clock>().is_paused()
            && !statuses.iter(self.app.world()).all(|status| status.has_stopped())
        {
            self.tick();
        }
        self.resource::<Clock>().ticks() - start
    }

    /// Where a robot is, if there is one with this id.
    pub fn pose(&self, robot: RobotId) -> Option<Pose> {
        self.get(robot).copied()
    }

    /// How a robot's errand is going, if there is one with this id.
    pub fn status(&self, robot: RobotId) -> Option<Status> {
        self.get(robot).copied()
    }

    /// Any component of a robot, such as its [`Route`](super::Route).
    pub fn get<C: Component>(&self, robot: RobotId) -> Option<&C> {
        let world = self.app.world();
        let mut robots = world.try_query::<(&RobotId, &C)>()?;
        robots.iter(world).find_map(|(&id, component)| (id == robot).then_some(component))
    }

    /// Any resource, such as the [`CurrentRoom`](super::CurrentRoom).
    ///
    /// # Panics
    /// If the world has no such resource.
    pub fn resource<R: Resource>(&self) -> &R {
        self.app.world().resource()
    }

    /// The app, for systems and entities of your own.
    pub fn app_mut(&mut self) -> &mut App {
        &mut self.app
    }

    fn frame(&mut self, ticks: u32) {
        self.app.insert_resource(TimeUpdateStrategy::FixedTimesteps(ticks));
        self.app.update();
    }

    fn finish_work(&mut self) {
        while self.resource::<Workshop>().is_busy() {
            self.frame(0);
        }
    }
}
