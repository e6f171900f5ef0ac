//! Piano in the editor.

use super::spec::{PlannersAnswer, Spec};
use crate::editing::USUAL_TURN_STEPS;
use crate::level::{Rules, Thresholds};

pub(super) const SPEC: Spec = Spec {
    first_rules: |_| Ok(Rules::Piano),
    adapt_robot: |robot| _ = robot.turn_steps.get_or_insert(USUAL_TURN_STEPS),
    thresholds: |best, _| Thresholds::new(None, best + (0.4 * best).round().max(2.0), best),
    planners_answer: PlannersAnswer::ShortestWay,
    role: None,
};
