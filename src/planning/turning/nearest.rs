//! The nearest place that a turning robot can reach: a flood through the components of the layers.

use std::collections::{HashSet, VecDeque};

use super::layers::Layers;
use crate::geometry::Point;
use crate::planning::{Planner, Trip};

/// Of the places that the robot can reach from the trip's start, the one nearest to its goal.
pub(in crate::planning) fn nearest_reachable(planner: &Planner, trip: Trip) -> Option<Point> {
    let layers = Layers::new(planner, trip);
    let first = (0, layers.slides(0).component(trip.start.position)?);
    let (mut seen, mut open) = (HashSet::from([first]), VecDeque::from([first]));
    let mut candidates = Vec::new();
    while let Some((step, component)) = open.pop_front() {
        let here = layers.slides(step);
        candidates.extend(here.nearest_in(component, trip.goal).map(|place| place.point));
        for next in [step + 1, step - 1] {
            let (turns, there) = (layers.turns(step, next), layers.slides(next));
            let doors = turns.free().polygons().iter().map(|polygon| polygon.outer()[0]);
            let reached = doors
                .filter(|&door| here.component(door) == Some(component))
                .filter_map(|door| Some((next.rem_euclid(layers.period), there.component(door)?)));
            open.extend(reached.filter(|&node| seen.insert(node)));
        }
    }
    candidates.into_iter().min_by_key(|&place| (place - trip.goal).dot(place - trip.goal))
}
