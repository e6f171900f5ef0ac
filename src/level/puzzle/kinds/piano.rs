//! Piano: the fewest slides and turns.

use crate::level::puzzle::drive;
use crate::level::puzzle::spec::{Spec, require};
use crate::level::{Answer, Miss, Mission, Verdict};

pub(super) const SPEC: Spec = Spec {
    name: "piano",
    rule: "Slide and turn the load to the goal, in few moves.",
    wants_more: false,
    is_count: true,
    optimal_method: None,
    waits_at_end: true,
    blank_answer: |_| Answer::Moves(Vec::new()),
};

pub(super) fn check(robots: &[Mission]) -> Result<(), String> {
    require(SPEC.only_robot(robots)?.robot.turn_steps().is_some(), "the robot needs turn_steps")
}

pub(super) fn play(robots: &[Mission], answer: &Answer, verdict: &mut Verdict) -> Result<(), Miss> {
    drive::play(&robots[0], answer, verdict, |motion, _| {
        motion.moves().filter(|(from, to)| from != to).count() as f64
    })
}
