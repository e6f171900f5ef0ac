//! A puzzle in its level.

use super::spec::require;
use super::{Answer, Miss, Move, Puzzle, Sieve, Verdict};
use crate::geometry::Point;
use crate::level::Level;
use crate::planning::Planner;

impl Puzzle {
    /// The answer of a player who has done nothing yet.
    pub fn blank_answer(&self, level: &Level) -> Answer {
        (self.kind().spec().blank_answer)(&level.robots)
    }

    /// The best answer known: the planner's where that is provably the best, and else the designer's.
    pub fn best_answer(&self, level: &Level) -> Option<Answer> {
        let Some(method) = self.kind().spec().optimal_method else { return self.solution.clone() };
        let mission = level.robots.first()?;
        let motion =
            Planner::new(level.room(), mission.robot.clone()).plan(mission.trip, method).ok()?;
        Some(Answer::Moves(motion.moves().map(|(_, to)| Move::Slide(to.position)).collect()))
    }

    /// What an answer scores and earns in this puzzle's level.
    pub fn judge(&self, level: &Level, answer: &Answer) -> Verdict {
        let mut verdict = Verdict::new(level.room(), &level.robots);
        let fit = self.check_fit(level).map_err(|_| Miss::Unsuited);
        let played = fit.and_then(|()| self.rules.play(&level.robots, answer, &mut verdict));
        verdict.outcome =
            played.and_then(|()| match self.stars.earned(self.kind(), verdict.score) {
                0 => Err(Miss::NoStar),
                stars => Ok(stars),
            });
        verdict
    }

    /// Whether the settings make sense, and the level has the robots that they need.
    pub(in crate::level) fn check_fit(&self, level: &Level) -> Result<(), String> {
        require(self.hints.len() <= Self::HINTS, "there are more hints than the limit of 3")?;
        self.stars.check(self.kind())?;
        require(!level.robots.is_empty(), "a puzzle needs a robot")?;
        self.rules.check(&level.robots)
    }
}

// Not in the kind's own file, which knows nothing of levels.
impl Sieve {
    /// The middle and the radius of each disc that no piece may reach into.
    pub fn zones(&self, level: &Level) -> impl Iterator<Item = (Point, f64)> {
        self.keep_out_discs(&level.robots)
    }
}
