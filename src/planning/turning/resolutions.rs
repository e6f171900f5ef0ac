//! Coarse to fine: the fewest layers that give a good motion, or that show that there is none.

use super::flood::Flood;
use super::itinerary::Itinerary;
use super::layers::Layers;
use super::{search, shortcut};
use crate::planning::refinement::Problem;
use crate::planning::{Planner, Trip, limits};

/// Layers to a full turn, short of one at each step.
const COARSE: [u32; 2] = [24, 72];
/// Up to so many obstacle corners times steps, all layers cost some tens of milliseconds.
const LITTLE_WORK: usize = 6000;
/// The fraction of its cost that a motion may lose by turning up to a layer too far.
const GRANULARITY: f64 = 0.02;

/// Whether there is nothing to gain from corridors or coarse layers.
pub(super) fn is_small(planner: &Planner) -> bool {
    planner.corner_count() * planner.robot().turn_steps().unwrap_or(1) as usize <= LITTLE_WORK
}

/// An itinerary, and the resolution of the layers that it counts.
pub(super) struct Route {
    pub itinerary: Itinerary,
    pub resolution: u32,
}

pub(super) struct Turning(pub Trip);

impl Problem for Turning {
    type Answer = Route;
    const SUBOPTIMALITY: f64 = 1.035;

    fn solve(&self, planner: &Planner, to_beat: f64) -> Option<(Route, f64)> {
        let mut best: Option<(Route, f64)> = None;
        for resolution in resolutions(planner) {
            let layers = Layers::new(planner, self.0, resolution);
            // The relaxed layers are convex, and so far cheaper than those of the turns.
            let is_in_doubt = best.is_none() && to_beat.is_infinite() && !is_small(planner);
            let relaxed = is_in_doubt.then(|| Flood::relaxed(&layers)).flatten();
            if relaxed.is_some_and(|flood| !flood.joins_the_ends()) {
                break;
            }
            let Some(found) = search::find(&layers, to_beat) else {
                // Finer layers may open a passage, but are not worth it just to shave a known motion.
                if to_beat.is_finite() && Flood::new(&layers).joins_the_ends() {
                    break;
                }
                if layers.is_coarse()
                    && Flood::relaxed(&layers).is_some_and(|it| !it.joins_the_ends())
                {
                    break;
                }
                continue;
            };
            let (itinerary, cost) = shortcut::shortened(found, &layers);
            let waste = itinerary.turns.len() as f64 * layers.cost_of_arc(0, 1) / 2.0;
            if best.as_ref().is_none_or(|best| cost < best.1) {
                best = Some((Route { itinerary, resolution }, cost));
            }
            if waste <= GRANULARITY * cost {
                break;
            }
        }
        best
    }

    fn is_shut_in(&self, local: &Planner, end: usize) -> bool {
        let verdict = |resolution| {
            let layers = Layers::new(local, self.0, resolution);
            if Flood::relaxed(&layers).is_some_and(|flood| !flood.escapes_from(end)) {
                return Some(true);
            }
            let escapes = Flood::new(&layers).escapes_from(end);
            (escapes || !layers.is_coarse()).then_some(!escapes)
        };
        resolutions(local).find_map(verdict).unwrap_or(false)
    }
}

fn resolutions(planner: &Planner) -> impl Iterator<Item = u32> {
    let (steps, is_small) = (planner.robot().turn_steps().unwrap_or(1), is_small(planner));
    let pays = move |&resolution: &u32| 2 * resolution <= steps && !is_small;
    COARSE.into_iter().filter(pays).chain([limits::TURN_STEPS])
}
