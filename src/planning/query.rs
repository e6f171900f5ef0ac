//! The questions that a planner answers within the limit on memory.

use super::planner::within_limit;
use super::{Method, Motion, NoWay, Obstacle, Planner, Pose, Room, Trip, turning};
use crate::geometry::{Point, Rect, TICKS_PER_UNIT};

impl Planner {
    /// A motion for the trip, or why there is none.
    pub fn plan(&self, trip: Trip, method: Method) -> Result<Motion, NoWay> {
        let Trip { start, goal, goal_angle } = trip;
        let is_uneven = |angle: &f64| self.robot().steps_in(angle - start.angle).is_none();
        let fits = |pose: Pose| self.space(pose.angle).contains(pose.position);
        within_limit(|| match goal_angle.filter(is_uneven) {
            None if self.robot().turn_steps().is_some() => turning::plan(self, trip, method),
            None => {
                let waypoints = (method.row().slide)(self, start.angle, start.position, goal)?;
                Ok(Motion::sliding(start, waypoints))
            }
            Some(_) if !fits(start) => Err(NoWay::StartBlocked),
            Some(_) if !fits(trip.goal_pose()) => Err(NoWay::GoalBlocked),
            Some(_) => Err(NoWay::NoPath),
        })?
    }

    /// The point nearest to a pose's position at which the robot fits with that angle, if there is one.
    /// Where the whole space would be large, it grows only the obstacles nearby.
    pub fn nearest_free(&self, Pose { position, angle }: Pose) -> Result<Option<Point>, NoWay> {
        let reach = (self.robot().reach() * TICKS_PER_UNIT) as i32 + 1;
        let mut radius = 4 * reach.min(Point::LIMIT / 8);
        while radius < Point::LIMIT / 4 && self.prefers_corridors(angle) {
            let window = Rect::new(position, position).widened(radius + reach);
            let is_near = |obstacle: &&Obstacle| obstacle.bounds().meets(window);
            let near = self.room().obstacles().iter().filter(is_near).cloned();
            let local = Self::new(Room::new(self.room().bounds(), near), self.robot().clone());
            match local.try_space(angle)?.nearest_free(position) {
                Some(free) if free.distance(position) > radius.into() => radius *= 4,
                nearest => return Ok(nearest),
            }
        }
        Ok(self.try_space(angle)?.nearest_free(position))
    }
}
