//! Where a robot can get to at all: a flood through the components of the layers.

use std::collections::{HashSet, VecDeque};

use super::layers::{Layers, Steps};
use crate::geometry::{NoTrace, Point, PolygonSet, Rect};
use crate::planning::{Method, Motion, NoWay, Planner, Pose, Trip};

impl Planner {
    /// Of the positions that the robot can get to from `start`, by slides and any turns that it can
    /// make, the one nearest to `target`. `None` if it does not fit at the start.
    pub fn nearest_reachable(&self, start: Pose, target: Point) -> Option<Point> {
        let layers = Layers::new(self, Trip::new(start, target));
        let nearest_in =
            |(step, component)| Some(layers.slides(step).nearest_in(component, target)?.point);
        flood(&layers)
            .filter_map(nearest_in)
            .min_by_key(|&position| position.squared_distance(target))
    }

    /// A motion that ends with the whole robot inside a zone, at any angle.
    pub fn plan_into(&self, start: Pose, zone: Rect, method: Method) -> Result<Motion, NoWay> {
        let layers = Layers::new(self, Trip::new(start, zone.centre()));
        if !layers.slides(0).contains(start.position) {
            return Err(NoWay::StartBlocked);
        }
        let trip_into_zone = |(step, component): (Steps, usize)| {
            let angle = layers.angle(step);
            let within = self
                .robot()
                .body()
                .turned(self.robot().least_angle_like(angle))
                .positions_within(zone)?;
            let reached =
                PolygonSet::from(layers.slides(step).free().polygons()[component].clone());
            let within = PolygonSet::inside(within.corners());
            let position = central_point(&reached.intersection(&within, &mut NoTrace))?;
            Some(Trip::new(start, position).with_goal_angle(Some(angle)))
        };
        flood(&layers)
            .filter_map(trip_into_zone)
            .find_map(|trip| self.plan(trip, method).ok())
            .ok_or(NoWay::NoPath)
    }
}

/// The middle of its box if that is part of it, and else a corner.
fn central_point(area: &PolygonSet) -> Option<Point> {
    let middle = Some(area.bounds()?.centre()).filter(|&middle| area.contains(middle));
    middle.or(area.rings().next()?.first().copied())
}

/// Each step and component that the robot can reach from the start, the fewest steps first. A layer
/// is built only when those before it have been asked for.
fn flood(layers: &Layers) -> impl Iterator<Item = (Steps, usize)> {
    let first =
        layers.slides(0).component(layers.trip.start.position).map(|component| (0, component));
    let (mut seen, mut open) = (HashSet::<_>::from_iter(first), VecDeque::from_iter(first));
    let mut last: Option<(Steps, usize)> = None;
    std::iter::from_fn(move || {
        if let Some((step, component)) = last.filter(|_| layers.period > 1) {
            for next in [step + 1, step - 1] {
                let (here, there) = (layers.slides(step), layers.slides(next));
                let turns = layers.turns(step, next);
                let transitions = turns.free().polygons().iter().map(|polygon| polygon.outer()[0]);
                let reached = transitions
                    .filter(|&transition| here.component(transition) == Some(component))
                    .filter_map(|transition| {
                        Some((next.rem_euclid(layers.period), there.component(transition)?))
                    });
                open.extend(reached.filter(|&node| seen.insert(node)));
            }
        }
        last = open.pop_front();
        last
    })
}
