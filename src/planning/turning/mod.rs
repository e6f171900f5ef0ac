//! Planning for a robot that turns.
//!
//! Each angle has a layer of configuration space, and between two neighbouring layers lies the space
//! of the body that the turn sweeps. Every component of that space joins one component of either
//! layer, so a search that can turn somewhere in each of them misses no motion.
//!
//! 1. `search` finds where to turn, building the layers that it reaches.
//! 2. `tidy` drops, joins and moves those turns for as long as that pays.
//! 3. For the safest method, `roomy` moves them away from the walls.
//! 4. The planner's method plans the slides between them.

mod itinerary;
mod layers;
mod queue;
mod reach;
mod roomy;
mod search;
mod spots;
mod tidy;

use super::{Method, Motion, NoWay, Planner, Trip};
use itinerary::Itinerary;
use layers::Layers;

/// For a trip whose goal angle, if it has one, lies whole steps from its start angle.
pub(super) fn plan(planner: &Planner, trip: Trip, method: Method) -> Result<Motion, NoWay> {
    let layers = Layers::new(planner, trip);
    if !layers.slides(0).contains(trip.start.position) {
        return Err(NoWay::StartBlocked);
    }
    if !layers.goal_steps().any(|step| layers.slides(step).contains(trip.goal)) {
        return Err(NoWay::GoalBlocked);
    }
    let found = search::find(&layers).ok_or(NoWay::NoPath)?;
    let mut itinerary = tidy::tidied(found, &layers);
    if method == Method::Safest {
        itinerary = roomy::with_roomy_turns(itinerary, &layers);
    }
    loop {
        let motion = itinerary.motion(&layers, method)?;
        match needless_turn_dropped(&itinerary, &motion, &layers) {
            Some(simpler) => itinerary = simpler,
            None => return Ok(motion),
        }
    }
}

/// A turn that shortens the shortest way may do nothing for the way that another method takes.
fn needless_turn_dropped(
    itinerary: &Itinerary,
    motion: &Motion,
    layers: &Layers,
) -> Option<Itinerary> {
    let mut simpler = (0..itinerary.turns.len()).flat_map(|index| itinerary.without(index));
    simpler.find(|simpler| {
        simpler.is_possible(layers)
            && layers.planner.checker().check(&simpler.along(motion, layers)).is_ok()
    })
}
