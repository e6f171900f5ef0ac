//! The world in which robots plan and drive, as a Bevy plugin that needs no window.
//!
//! ```text
//! Command messages ──▶ obstacle and robot entities
//!                                │ changed, added, removed
//!                                ▼
//!      CurrentRoom, Derived<ConfigurationSpace>, Derived<Roadmap>
//!                                ▼
//!                   Route ──FixedUpdate──▶ Pose
//! ```
//!
//! A mouse and a test change the world in the same way, by a [`Command`]. Everything else only reads.
//!
//! | Entity | Components |
//! |---|---|
//! | Obstacle | [`ObstacleId`], [`Obstacle`](crate::planning::Obstacle), and a `Transform` with how far it has been moved |
//! | Robot | [`RobotId`], [`Robot`](crate::planning::Robot), [`Pose`](crate::planning::Pose), a `Transform` that follows the pose, [`Errand`], [`Status`], a [`Route`] once it has planned, and on one robot [`Selected`] |
//!
//! For a test, [`Simulation`] wraps the plugin in an app whose clock is stepped by hand.

mod apply;
mod checks;
mod command;
mod derived;
mod driving;
mod errand;
mod generation;
mod job;
mod load;
mod play;
mod request;
mod roadmap;
mod robot;
mod room;
mod route;
mod routing;
mod schedule;
mod script;
mod simulation;
mod space;
mod spawn;
mod transform;
mod workshop;

use bevy::prelude::*;

pub(crate) use command::Loaded;
pub use command::{Command, Refusal};
pub use derived::Derived;
pub use driving::Clock;
pub use errand::{Errand, Goal, Status};
#[cfg(feature = "game")]
pub(crate) use generation::Generation;
#[cfg(feature = "game")]
pub(crate) use job::Job;
pub use play::{Attempt, Finished, Phase, Play};
pub use roadmap::WantsRoadmap;
pub use robot::{RobotId, Selected};
#[cfg(feature = "game")]
pub(crate) use robot::{RobotPlanner, Steps};
pub use room::{CurrentRoom, ObstacleId};
pub use route::Route;
pub use routing::RouteMethod;
pub use schedule::SimSystems;
pub use simulation::Simulation;
pub use workshop::Workshop;

/// Adds the world. It needs Bevy's task pools and clocks, which `MinimalPlugins` has.
#[derive(Clone, Copy, Debug)]
pub struct SimPlugin {
    waits: bool,
}

impl SimPlugin {
    /// Each frame first does the work that the one before it asked for, so runs are repeatable.
    pub fn waiting() -> Self {
        Self { waits: true }
    }

    /// No frame waits. A robot stands still until its route is ready.
    pub fn in_background() -> Self {
        Self { waits: false }
    }
}

impl Plugin for SimPlugin {
    fn build(&self, app: &mut App) {
        use SimSystems::*;
        app.insert_resource(Workshop::new(self.waits));
        app.configure_sets(Last, (Apply, Stage, Survey, Equip, Ask).chain());
        app.add_plugins((
            apply::plugin,
            spawn::plugin,
            play::plugin,
            room::plugin,
            robot::plugin,
            space::plugin,
            roadmap::plugin,
            routing::plugin,
            driving::plugin,
            transform::plugin,
        ));
    }
}
