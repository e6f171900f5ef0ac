//! The world in which robots plan and drive, as a Bevy plugin that needs no window.
//!
//! ```text
//! your systems ──spawn, Transform, despawn──┐
//! Command messages ─────────────────────────┴─▶ obstacle and robot entities
//!                                                  │ changed, added, removed
//!                                                  ▼
//!                      CurrentRoom, Derived<ConfigurationSpace>, Derived<Roadmap>
//!                                                  ▼
//!                      Route ──FixedUpdate──▶ Pose, Transform ──▶ Arrived, Stuck, Contact
//! ```
//!
//! | Entity | You give it | The world adds |
//! |---|---|---|
//! | Obstacle | [`Obstacle`](crate::planning::Obstacle), `Transform` | [`ObstacleId`] |
//! | Robot | [`Robot`](crate::planning::Robot), `Transform`; if you like a [`Target`] or a [`Patrol`], [`Speed`], [`TurnSpeed`], [`Depenetrate`], [`DesiredVelocity`] | [`RobotId`], [`Pose`](crate::planning::Pose), [`Errand`], [`Status`], a [`Route`] once it has planned, and on one robot [`Selected`] |
//!
//! A [`Command`] changes the same entities, by their ids. An entity that is spawned with an id, as by a
//! command, is placed by its `Obstacle` or its `Pose`, and its `Transform` only follows.
//!
//! For a test, [`Simulation`] wraps the plugin in an app whose clock is stepped by hand.
//!
//! ```
//! use bevy::prelude::*;
//! use wiggle_room::prelude::*;
//!
//! let mut simulation = Simulation::default();
//! simulation.spawn((Obstacle::rectangle(1.0, 4.0)?, Transform::from_xyz(3.0, 0.0, 0.0)));
//! let robot = simulation.spawn((Robot::disc(0.5)?, Speed(2.0), Target::at((6, 0))));
//! simulation.assert_arrives(robot, 5.0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod apply;
mod assertions;
mod checks;
mod command;
mod components;
mod contacts;
mod depenetration;
mod derived;
mod driving;
mod errand;
mod events;
mod generation;
#[cfg(feature = "gizmos")]
mod gizmos;
mod handover;
mod ids;
mod invalid;
mod job;
mod journal;
mod load;
mod own;
mod patrol;
mod planners;
mod play;
mod plugin;
mod recorder;
mod request;
mod roadmap;
mod robot;
mod room;
mod route;
mod routing;
mod scenario;
mod schedule;
mod script;
mod selection;
mod simulation;
mod situation;
mod space;
mod spawn;
mod speed;
mod steering;
mod steps;
mod sweep;
mod target;
mod transform;
mod unit;
mod velocity;
mod wording;
mod workshop;

pub(crate) use command::Loaded;
pub use command::{Command, Refusal};
pub use contacts::Contact;
pub use depenetration::Depenetrate;
pub use derived::Derived;
pub use driving::Clock;
pub use errand::{Errand, Goal, Status};
pub use events::{Arrived, Stuck};
#[cfg(feature = "game")]
pub(crate) use generation::Generation;
#[cfg(feature = "gizmos")]
pub use gizmos::{SimGizmoPlugin, SimGizmos};
pub use ids::{ObstacleId, RobotId};
pub use invalid::Invalid;
#[cfg(feature = "game")]
pub(crate) use job::Job;
pub use patrol::Patrol;
#[cfg(feature = "game")]
pub(crate) use planners::RobotPlanner;
pub use play::{Attempt, Finished, Phase, Play};
pub use plugin::SimPlugin;
pub use recorder::Recorder;
pub use roadmap::WantsRoadmap;
pub use room::{CurrentRoom, WorldBounds};
pub use route::Route;
pub use routing::RouteMethod;
pub use scenario::Report;
#[cfg(feature = "game")]
pub(crate) use scenario::{Transcript, transcript_plugin};
pub use schedule::SimSystems;
pub use selection::Selected;
pub use simulation::{RobotKey, Simulation, Timeout};
pub use speed::{Speed, TurnSpeed};
#[cfg(feature = "game")]
pub(crate) use steps::Steps;
pub use target::Target;
pub use unit::LengthUnit;
pub use velocity::DesiredVelocity;
pub use workshop::Workshop;
