//! Careful in the editor.

use super::spec::{PlannersAnswer, Spec};
use crate::editing::stars::at_least;
use crate::level::{Rules, Thresholds};

pub(super) const SPEC: Spec = Spec {
    first_rules: |_| Ok(Rules::Careful),
    adapt_robot: |robot| (robot.turn_steps, robot.trip.goal_angle) = (None, None),
    thresholds: |best, idle| {
        Thresholds::new(None, at_least(idle, best, 0.55), at_least(idle, best, 0.9))
    },
    planners_answer: PlannersAnswer::Optimum,
    role: None,
};
