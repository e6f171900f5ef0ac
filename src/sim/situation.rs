//! Words for how a robot is doing, for the messages of failed tests.

use super::wording::{place, stance, time};
use super::{Errand, LengthUnit, RobotId, Route, Simulation, Status};

/// What follows "it", such as "is at (2, 6), and has no goal".
pub(super) fn describe(simulation: &Simulation, robot: RobotId) -> String {
    let unit = *simulation.resource::<LengthUnit>();
    let (Some(pose), Some(route)) = (simulation.pose(robot), simulation.get::<Route>(robot)) else {
        return "is gone, or is not valid".to_owned();
    };
    let goal = match simulation.get::<Errand>(robot) {
        Some(Errand::Reach(goal)) => Some(place(unit.to_dvec2(goal.position))),
        _ => None,
    };
    let obstacle =
        route.obstacle().map(|id| format!(", because of obstacle {}", id.0)).unwrap_or_default();
    let state = match (route.shortfall(), goal) {
        (Some(why), Some(goal)) => format!("has no way to {goal}: {why}{obstacle}"),
        (Some(why), None) => format!("has no goal, and {why}{obstacle}"),
        (None, None) => "has no goal".to_owned(),
        (None, Some(_)) if simulation.status(robot) == Some(Status::Arrived) => {
            "has arrived".to_owned()
        }
        (None, Some(goal)) => format!("needs {} more to get to {goal}", time(route.seconds_left())),
    };
    format!("is at {}, and {state}", stance(pose, unit))
}
