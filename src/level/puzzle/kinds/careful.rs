//! Careful: the way with the most clearance.

use crate::level::puzzle::drive;
use crate::level::puzzle::spec::Spec;
use crate::level::{Answer, Miss, Mission, Verdict};
use crate::planning::Method;

pub(super) const SPEC: Spec = Spec {
    name: "careful",
    rule: "Drag the robot to the goal, and keep it far from everything.",
    wants_more: true,
    is_count: false,
    optimal_method: Some(Method::Safest),
    waits_at_end: false,
    blank_answer: |_| Answer::Moves(Vec::new()),
};

pub(super) fn check(robots: &[Mission]) -> Result<(), String> {
    drive::check_slides(SPEC.only_robot(robots)?)
}

pub(super) fn play(robots: &[Mission], answer: &Answer, verdict: &mut Verdict) -> Result<(), Miss> {
    drive::play(&robots[0], answer, verdict, |motion, checker| checker.clearance(motion))
}
