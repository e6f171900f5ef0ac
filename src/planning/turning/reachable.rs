//! Where a robot can get to at all.

use super::flood::Flood;
use super::layers::{Layers, Steps};
use crate::geometry::{NoTrace, Point, PolygonSet, Rect};
use crate::planning::planner::within_limit;
use crate::planning::{Method, Motion, NoWay, Planner, Pose, Trip, limits};

impl Planner {
    /// Of the positions that the robot can get to from `start`, by slides and any turns that it can
    /// make, the one nearest to `target`. `None` if it does not fit at the start, or past
    /// [`limits::GROWN_EDGES`]. In a very large room it tries only some of a fine robot's steps.
    pub fn nearest_reachable(&self, start: Pose, target: Point) -> Option<Point> {
        within_limit(|| self.nearest_flooded(start, target)).ok()?
    }

    /// A motion that ends with the whole robot inside a zone, at any angle.
    pub fn plan_into(&self, start: Pose, zone: Rect, method: Method) -> Result<Motion, NoWay> {
        within_limit(|| self.flood_into(start, zone, method))?
    }

    /// For each pose, the nearest position that the robot can get to with that pose's angle.
    pub(in crate::planning) fn nearest_reachable_at(
        &self,
        start: Pose,
        poses: &[Pose],
    ) -> Option<Vec<Option<Point>>> {
        within_limit(|| {
            let layers = self.layers_to_flood(Trip::new(start, start.position));
            let reached: Vec<_> = Flood::new(&layers).reached_from(0).collect();
            let nearest = |pose: &Pose| {
                let is_at_angle = |step| {
                    ((layers.angle(step) - pose.angle + 180.0).rem_euclid(360.0) - 180.0).abs()
                        < 1e-6
                };
                let parts = reached.iter().filter(|(step, _)| is_at_angle(*step));
                let points = parts.filter_map(|&(step, component)| {
                    Some(layers.slides(step).nearest_in(component, pose.position)?.point)
                });
                points.min_by_key(|it| it.squared_distance(pose.position))
            };
            poses.iter().map(nearest).collect()
        })
        .ok()
    }

    fn layers_to_flood(&self, trip: Trip) -> Layers<'_> {
        let affordable = limits::GROWN_EDGES / 16 / self.corner_count().max(1);
        Layers::new(self, trip, affordable.clamp(24, limits::TURN_STEPS as usize) as u32)
    }

    fn nearest_flooded(&self, start: Pose, target: Point) -> Option<Point> {
        let layers = self.layers_to_flood(Trip::new(start, target));
        let nearest_in =
            |(step, component)| Some(layers.slides(step).nearest_in(component, target)?.point);
        Flood::new(&layers)
            .reached_from(0)
            .filter_map(nearest_in)
            .min_by_key(|&position| position.squared_distance(target))
    }

    fn flood_into(&self, start: Pose, zone: Rect, method: Method) -> Result<Motion, NoWay> {
        let layers = Layers::new(self, Trip::new(start, zone.centre()), limits::TURN_STEPS);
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
        Flood::new(&layers)
            .reached_from(0)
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
