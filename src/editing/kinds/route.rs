//! Route in the editor.

use super::spec::{PlannersAnswer, Spec};
use crate::editing::stars::at_most;
use crate::level::{Rules, Thresholds};

pub(super) const SPEC: Spec = Spec {
    first_rules: |_| Ok(Rules::Route),
    adapt_robot: |robot| (robot.turn_steps, robot.trip.goal_angle) = (None, None),
    thresholds: |best, _| Thresholds::new(None, at_most(1.12 * best), at_most(1.02 * best)),
    planners_answer: PlannersAnswer::ShortestWay,
    role: None,
};
