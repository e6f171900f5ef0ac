//! Many robots in one room, planned so that none overlaps another or a moving obstacle.

mod improvement;
mod model;
mod plan;
mod priorities;
mod schedule;

pub use model::{Agent, Fleet, FleetError, FleetProgress, Stranded};
