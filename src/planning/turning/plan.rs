//! The stages of a plan, in order.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::clearance;
use super::itinerary::{Itinerary, Slide, Turn};
use super::layers::Layers;
use super::resolutions::{Route, Turning, is_small};
use crate::geometry::Point;
use crate::planning::path::length_of;
use crate::planning::refinement::{Problem, Relaxation};
use crate::planning::slide::ShortestSlide;
use crate::planning::{Method, Motion, NoWay, Planner, Trip, limits};

/// For a trip whose goal angle, if it has one, lies whole steps from its start angle.
pub(in crate::planning) fn plan(
    planner: &Planner,
    trip: Trip,
    method: Method,
) -> Result<Motion, NoWay> {
    let layers = Layers::new(planner, trip, limits::TURN_STEPS);
    let by_method = |angle, from, to| (method.row().slide)(planner, angle, from, to);
    if !planner.robot().turns_visibly() {
        // A disc turns as well here as anywhere.
        let Trip { start, goal, .. } = trip;
        let waypoints = by_method(start.angle, start.position, goal)?;
        let turn = layers.goal_steps().next().map(|to| Turn { position: start.position, to });
        return Itinerary::new(turn).motion(&layers, |_| Ok(waypoints.clone()));
    }
    let relaxation = (!is_small(planner)).then(|| Relaxation::new(planner)).flatten();
    let (route, local) = route(&layers, relaxation.as_ref())?;

    let layers = Layers::new(local.as_ref().unwrap_or(planner), trip, route.resolution);
    let mut itinerary = route.itinerary;
    if method.row().maximises_clearance {
        itinerary = clearance::with_clear_turns(itinerary, &layers);
    }
    let plan_slide = |Slide { step, from, to }| {
        let slide = ShortestSlide { angle: layers.angle(step), ends: [from, to] };
        match relaxation.as_ref().zip(local.as_ref()).filter(|_| method == Method::Shortest) {
            // The whole space at each angle would cost more than all the rest.
            Some((relaxation, local)) => slide.refined(relaxation, slide.in_space_of(local).ok()),
            None => by_method(slide.angle, from, to),
        }
    };
    let mut slides: HashMap<Slide, Vec<Point>> = HashMap::new();
    loop {
        let motion = itinerary.motion(&layers, |slide| match slides.entry(slide) {
            Entry::Occupied(known) => Ok(known.get().clone()),
            Entry::Vacant(entry) => Ok(entry.insert(plan_slide(slide)?).clone()),
        })?;
        match needless_turn_dropped(&itinerary, &motion, &layers) {
            Some(simpler) => itinerary = simpler,
            None => return Ok(motion),
        }
    }
}

/// Where to turn, and the planner of the corridor in which that was found.
fn route(
    layers: &Layers,
    relaxation: Option<&Relaxation>,
) -> Result<(Route, Option<Planner>), NoWay> {
    let (planner, trip) = (layers.planner, layers.trip);
    let ends = [trip.start.position, trip.goal];
    let fits = |point, angles: Vec<f64>| match relaxation {
        Some(relaxation) => relaxation.fits(point, angles),
        None => angles.into_iter().any(|angle| planner.space(angle).contains(point)),
    };
    if !fits(trip.start.position, vec![trip.start.angle]) {
        return Err(NoWay::StartBlocked);
    }
    if !fits(trip.goal, layers.goal_steps().map(|step| layers.angle(step)).collect()) {
        return Err(NoWay::GoalBlocked);
    }
    let Some(relaxation) = relaxation else {
        return Ok((Turning(trip).solve(planner, f64::INFINITY).ok_or(NoWay::NoPath)?.0, None));
    };
    let lower_bound = relaxation.lower_bound(ends)?;
    let sliding = || ShortestSlide { angle: trip.start.angle, ends }.plan(planner).ok();
    let without_turns = layers.may_end_at(0).then(sliding).flatten().map(|path| {
        let route = Route { itinerary: Itinerary::default(), resolution: limits::TURN_STEPS };
        (route, length_of(&path))
    });
    let is_enough = |known: &(Route, f64)| known.1 <= Turning::SUBOPTIMALITY * lower_bound;
    let needs_layers = !without_turns.as_ref().is_some_and(is_enough);
    let tighter = needs_layers.then(|| relaxation.tighter(ends, lower_bound)).flatten();
    let relaxation = tighter.as_ref().unwrap_or(relaxation);
    let lower_bound = tighter.as_ref().map_or(Ok(lower_bound), |it| it.lower_bound(ends))?;
    relaxation.refine(&Turning(trip), ends, lower_bound, without_turns)
}

/// A turn that shortens the shortest path may do nothing for the path that another method takes.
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
