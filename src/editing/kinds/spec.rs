//! What each kind of puzzle tells the editor.

use crate::editing::{Refusal, Role};
use crate::level::{Draft, DraftRobot, Rules, Thresholds};

pub(in crate::editing) struct Spec {
    /// The rules of a puzzle that has just been given this kind.
    pub first_rules: fn(&Draft) -> Result<Rules, Refusal>,
    /// Makes a robot one that the kind accepts.
    pub adapt_robot: fn(&mut DraftRobot),
    /// From the best score known, and that of a player who does nothing, or else 0.
    pub thresholds: fn(f64, f64) -> Thresholds,
    pub planners_answer: PlannersAnswer,
    /// What it has besides obstacles and robots.
    pub role: Option<Role>,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::editing) enum PlannersAnswer {
    /// The shortest way, as moves.
    ShortestWay,
    /// [`Puzzle::best_answer`](crate::level::Puzzle::best_answer).
    Optimum,
    /// The player changes the room or the robot, which the planner cannot.
    None,
}
