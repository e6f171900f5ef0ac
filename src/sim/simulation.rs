//! The world in an app of its own, for tests and for runs without a window.

use bevy::app::Plugins;
use bevy::ecs::schedule::SingleThreadedExecutor;
use bevy::prelude::*;
use bevy::time::TimeUpdateStrategy;

use super::apply::Outcomes;
use super::ids::Ids;
use super::journal::{self, Journal};
use super::{Clock, Command, Patrol, Refusal, RobotId, Route, SimPlugin, Status, Workshop};
use crate::level::Level;
use crate::planning::Pose;

/// How often in one call the world takes in work and asks for more. A puzzle needs three. More are
/// asked for only by a system in `PreUpdate` or `Last` that changes the world whenever it runs.
const MOST_ROUNDS: usize = 16;
/// How long [`Simulation::run`] goes on after the routes that it began with, in seconds.
const OVERTIME: f64 = 3600.0;

/// A headless world whose clock is stepped by hand. Between calls nothing in it is out of date, and
/// the same calls always give the same results.
///
/// `Update` runs once for each tick and each command. While planning is taken in, only `First`,
/// `PreUpdate` and `Last` run again, and no time passes.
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

/// Names a robot of a [`Simulation`]. Pass a [`RobotId`] or an `Entity`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RobotKey {
    /// By its id.
    Id(RobotId),
    /// By its entity.
    Entity(Entity),
}

impl From<RobotId> for RobotKey {
    fn from(id: RobotId) -> Self {
        Self::Id(id)
    }
}

impl From<Entity> for RobotKey {
    fn from(entity: Entity) -> Self {
        Self::Entity(entity)
    }
}

/// The error of [`Simulation::run_until`].
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("the condition did not hold within {seconds} s")]
#[non_exhaustive]
pub struct Timeout {
    /// How long it was waited for.
    pub seconds: f64,
}

/// An empty world with no bounds.
impl Default for Simulation {
    fn default() -> Self {
        Self::with_plugins(())
    }
}

impl Simulation {
    /// A world with the level loaded and its robots' routes planned.
    pub fn new(level: Level) -> Result<Self, Refusal> {
        let mut simulation = Self::default();
        simulation.send(Command::Load(level))?;
        Ok(simulation)
    }

    /// A world with `MinimalPlugins` and these, after their `Startup` systems. A closure that takes the
    /// `&mut App` is a plugin too. If they add a [`SimPlugin`], it keeps its length unit, but waits.
    pub fn with_plugins<Marker>(plugins: impl Plugins<Marker>) -> Self {
        let mut app = App::new();
        app.add_plugins(MinimalPlugins).add_plugins(plugins);
        if !app.is_plugin_added::<SimPlugin>() {
            app.add_plugins(SimPlugin::waiting());
        }
        app.add_plugins(journal::plugin);
        app.world_mut().resource_mut::<Workshop>().waits = true;
        app.finish();
        app.cleanup();
        // On one thread, systems that are not ordered still run in the same order each time.
        for (_, schedule) in app.world_mut().resource_mut::<Schedules>().iter_mut() {
            schedule.set_executor(SingleThreadedExecutor::new());
        }
        let mut simulation = Self { app };
        simulation.frame(0);
        simulation.finish_work();
        simulation
    }

    /// Carries out a command, and all the planning that it causes. No time passes.
    pub fn send(&mut self, command: Command) -> Result<(), Refusal> {
        let number = self.app.world_mut().write_message(command).map(|id| id.id);
        self.frame(0);
        let outcomes = &self.resource::<Outcomes>().0;
        let outcome = outcomes.iter().find(|it| Some(it.0) == number).map_or(Ok(()), |it| it.1);
        self.finish_work();
        outcome
    }

    /// Spawns an entity, and does all the planning that it causes. No time passes.
    pub fn spawn(&mut self, bundle: impl Bundle) -> Entity {
        self.edit(|world| world.spawn(bundle).id())
    }

    /// Changes the world in any way, and does all the planning that this causes. No time passes.
    pub fn edit<T>(&mut self, change: impl FnOnce(&mut World) -> T) -> T {
        let result = change(self.app.world_mut());
        self.settle();
        self.finish_work();
        result
    }

    /// Lets one fixed timestep pass, which is 1/64 of a second.
    pub fn tick(&mut self) {
        self.frame(1);
        self.finish_work();
    }

    /// Ticks until every robot that is not on patrol has stopped, or the clock is paused. Returns the
    /// number of ticks. If robots keep getting new goals, it ends an hour after their first routes would.
    pub fn run(&mut self) -> u64 {
        let start = self.resource::<Clock>().ticks();
        let world = self.app.world_mut();
        let mut statuses = world.query_filtered::<&Status, Without<Patrol>>();
        let longest =
            world.query::<&Route>().iter(world).map(Route::seconds_left).fold(0.0, f64::max);
        _ = self.run_until(longest + OVERTIME, |it| {
            it.resource::<Clock>().is_paused()
                || statuses.iter(it.world()).all(|it| it.has_stopped())
        });
        self.resource::<Clock>().ticks() - start
    }

    /// Lets so many seconds pass, rounded up to a whole tick.
    ///
    /// # Panics
    /// If the number is not finite, or is negative.
    #[track_caller]
    pub fn run_for(&mut self, seconds: f64) {
        _ = self.run_until(seconds, |_| false);
    }

    /// Ticks until a condition holds, and returns the [`seconds`](Self::seconds) then. It gives up after
    /// `timeout` more seconds.
    ///
    /// # Panics
    /// If the timeout is not finite, or is negative.
    #[track_caller]
    pub fn run_until(
        &mut self,
        timeout: f64,
        mut holds: impl FnMut(&Self) -> bool,
    ) -> Result<f64, Timeout> {
        assert!((0.0..f64::INFINITY).contains(&timeout), "a run of {timeout} s would not end");
        // Ticks are counted, since a system may stop the app's clock.
        for _ in 0..self.ticks_in(timeout) {
            if holds(self) {
                return Ok(self.seconds());
            }
            self.tick();
        }
        holds(self).then(|| self.seconds()).ok_or(Timeout { seconds: timeout })
    }

    /// The time since the simulation was made, with its pauses.
    pub fn seconds(&self) -> f64 {
        self.resource::<Time<Fixed>>().elapsed_secs_f64()
    }

    /// Where a robot is, if there is one with this id.
    pub fn pose(&self, robot: RobotId) -> Option<Pose> {
        self.get(robot).copied()
    }

    /// How a robot's errand is going, if there is one with this id.
    pub fn status(&self, robot: RobotId) -> Option<Status> {
        self.get(robot).copied()
    }

    /// Any component of a robot, such as its [`Route`].
    pub fn get<C: Component>(&self, robot: RobotId) -> Option<&C> {
        self.world().get(self.entity(robot)?)
    }

    /// The entity of a robot, if there is such a robot.
    pub fn entity(&self, robot: impl Into<RobotKey>) -> Option<Entity> {
        match robot.into() {
            RobotKey::Id(id) => self.resource::<Ids<RobotId>>().entity(id),
            RobotKey::Entity(entity) => self.world().get::<RobotId>(entity).map(|_| entity),
        }
    }

    /// The [`seconds`](Self::seconds) at which a robot has arrived so far.
    pub fn arrivals(&self, robot: impl Into<RobotKey>) -> Vec<f64> {
        let (entity, all) = (self.entity(robot), &self.resource::<Journal>().arrivals);
        all.iter().filter(|it| Some(it.0) == entity).map(|it| it.1).collect()
    }

    /// Any resource, such as the [`CurrentRoom`](super::CurrentRoom).
    ///
    /// # Panics
    /// If the world has no such resource.
    pub fn resource<R: Resource>(&self) -> &R {
        self.world().resource()
    }

    /// The world, to read the components of any entity.
    pub fn world(&self) -> &World {
        self.app.world()
    }

    /// The app, for systems and entities of your own. A change takes effect at the end of the next tick
    /// or command; with [`edit`](Self::edit), at once.
    pub fn app_mut(&mut self) -> &mut App {
        &mut self.app
    }

    /// Rounded up, but not for the error of floating point.
    pub(super) fn ticks_in(&self, seconds: f64) -> u64 {
        (seconds / self.resource::<Time<Fixed>>().timestep().as_secs_f64() - 1e-6).ceil() as u64
    }

    fn frame(&mut self, ticks: u32) {
        self.app.insert_resource(TimeUpdateStrategy::FixedTimesteps(ticks));
        self.app.update();
    }

    /// The world's part of a frame, in which no time passes.
    fn settle(&mut self) {
        let world = self.app.insert_resource(TimeUpdateStrategy::FixedTimesteps(0)).world_mut();
        world.flush();
        world.run_schedule(First);
        world.run_schedule(PreUpdate);
        world.run_schedule(Last);
    }

    fn finish_work(&mut self) {
        for _ in 0..MOST_ROUNDS {
            if !self.resource::<Workshop>().is_busy() {
                break;
            }
            self.settle();
        }
    }
}
