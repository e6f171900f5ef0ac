//! Route: the shortest way for a robot that slides.

use crate::level::puzzle::drive;
use crate::level::puzzle::spec::Spec;
use crate::level::{Answer, Miss, Mission, Verdict};
use crate::planning::Method;

pub(super) const SPEC: Spec = Spec {
    name: "route",
    rule: "Drag the robot to the goal. A shorter way earns more stars.",
    wants_more: false,
    is_count: false,
    optimal_method: Some(Method::Shortest),
    waits_at_end: false,
    blank_answer: |_| Answer::Moves(Vec::new()),
};

pub(super) fn check(robots: &[Mission]) -> Result<(), String> {
    drive::check_slides(SPEC.only_robot(robots)?)
}

pub(super) fn play(robots: &[Mission], answer: &Answer, verdict: &mut Verdict) -> Result<(), Miss> {
    drive::play(&robots[0], answer, verdict, |motion, _| motion.length())
}
