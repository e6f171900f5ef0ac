//! What every kind of puzzle states about itself.

use super::Answer;
use crate::level::Mission;
use crate::planning::Method;

#[cfg_attr(not(feature = "game"), allow(dead_code))]
pub(crate) struct Spec {
    /// As `check` prints it.
    pub name: &'static str,
    /// The rule in a sentence for players.
    pub rule: &'static str,
    pub wants_more: bool,
    /// Whether the score is a whole number.
    pub is_count: bool,
    /// The planning method whose motion is provably the best answer.
    pub optimal_method: Option<Method>,
    /// Whether the robot waits where the answer's moves have taken it, and not at its start.
    pub waits_at_end: bool,
    pub blank_answer: fn(&[Mission]) -> Answer,
}

impl Spec {
    pub(super) fn only_robot<'a>(&self, robots: &'a [Mission]) -> Result<&'a Mission, String> {
        match robots {
            [only] => Ok(only),
            _ => Err(format!("a {} puzzle has just one robot", self.name)),
        }
    }
}

pub(super) fn require(holds: bool, cause: &str) -> Result<(), String> {
    holds.then_some(()).ok_or_else(|| cause.to_owned())
}
