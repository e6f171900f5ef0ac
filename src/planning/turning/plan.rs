//! The stages of a plan, in order.

use super::itinerary::Itinerary;
use super::layers::Layers;
use super::{clearance, search, shortcut};
use crate::planning::{Method, Motion, NoWay, Planner, Trip};

/// For a trip whose goal angle, if it has one, lies whole steps from its start angle.
pub(in crate::planning) fn plan(
    planner: &Planner,
    trip: Trip,
    method: Method,
) -> Result<Motion, NoWay> {
    let layers = Layers::new(planner, trip);
    if !layers.slides(0).contains(trip.start.position) {
        return Err(NoWay::StartBlocked);
    }
    if !layers.goal_steps().any(|step| layers.slides(step).contains(trip.goal)) {
        return Err(NoWay::GoalBlocked);
    }
    let found = search::find(&layers).ok_or(NoWay::NoPath)?;
    let mut itinerary = shortcut::shortened(found, &layers);
    if method.row().maximises_clearance {
        itinerary = clearance::with_clear_turns(itinerary, &layers);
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
