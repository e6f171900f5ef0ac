//! One trip: by sliding alone, or with turns.

use super::{Method, Motion, NoWay, Planner, Trip, turning};

impl Planner {
    /// A motion for the trip, or why there is none.
    pub fn plan(&self, trip: Trip, method: Method) -> Result<Motion, NoWay> {
        let Trip { start, goal, goal_angle } = trip;
        let is_uneven = |angle: &f64| self.robot().steps_in(angle - start.angle).is_none();
        match goal_angle.filter(is_uneven) {
            None if self.robot().turn_steps().is_some() => turning::plan(self, trip, method),
            None => {
                let waypoints = (method.row().slide)(self, start.angle, start.position, goal)?;
                Ok(Motion::sliding(start, waypoints))
            }
            Some(_) if !self.space(start.angle).contains(start.position) => {
                Err(NoWay::StartBlocked)
            }
            Some(angle) if !self.space(angle).contains(goal) => Err(NoWay::GoalBlocked),
            Some(_) => Err(NoWay::NoPath),
        }
    }
}
