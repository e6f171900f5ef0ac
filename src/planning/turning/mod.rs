//! Planning for a robot that turns.
//!
//! Each angle has a layer of configuration space, and between two neighbouring layers lies the space
//! of the body that the turn sweeps. Every component of that space joins one component of either
//! layer, so a search that can turn somewhere in each of them misses no motion.
//!
//! A large room is planned in a corridor, and a robot with many steps at a few `resolutions`.
//!
//! 1. `flood` decides whether there is a motion, and `search` finds where to turn, building the layers that it reaches.
//! 2. `shortcut` drops, joins and moves those turns for as long as that pays.
//! 3. For the safest method, `clearance` moves them away from the walls.
//! 4. The planner's method plans the slides between them.

mod clearance;
mod flood;
mod itinerary;
mod layers;
mod plan;
mod queue;
mod reachable;
mod resolutions;
mod samples;
mod search;
mod shortcut;
#[cfg(test)]
mod tests;

pub(super) use plan::plan;
