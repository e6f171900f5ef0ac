//! Whether a draft can be solved, and how. It plans, so it is for a background thread.

use super::kinds::{self, PlannersAnswer};
use super::problems::{self, Problem};
use crate::level::{Answer, Draft, Kind, Level, Miss, Move, Puzzle, Thresholds, Verdict};
use crate::planning::{Method, Motion, NoWay, Planner, Robot, Room};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Solvability {
    /// It is no valid level yet, or has no robot.
    Unfinished,
    Solvable,
    Unsolvable,
    /// No planner can tell. It takes a reference solution that wins.
    Unproven,
}

/// The shortest way of a robot, and the room that it goes through.
#[derive(Clone, Debug)]
pub(crate) struct Way {
    pub room: Room,
    pub motion: Motion,
}

/// An answer that keeps the rules.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Scored {
    pub answer: Answer,
    pub score: f64,
}

#[derive(Debug)]
pub(crate) struct Analysis {
    pub solvability: Solvability,
    /// For each robot. Where the player changes the room or the robot, as the reference solution does.
    pub ways: Vec<Option<Way>>,
    /// The planner's answer, for the kinds that it can play.
    pub planned: Option<Scored>,
    /// The reference solution, if it keeps the rules.
    pub reference: Option<Scored>,
    /// From the better of those two.
    pub proposal: Option<Thresholds>,
    /// The gravest first.
    pub problems: Vec<Problem>,
    /// The score of a player who does nothing, if that keeps the rules.
    idle: Option<f64>,
}

impl Analysis {
    pub fn of(draft: &Draft) -> Self {
        let room = Room::new(draft.bounds, draft.obstacles.iter().flat_map(|it| it.check()));
        let mut analysis = Self {
            solvability: Solvability::Solvable,
            ways: Vec::new(),
            planned: None,
            reference: None,
            proposal: None,
            idle: None,
            problems: problems::of_parts(draft),
        };
        analysis.find_ways(draft, &room);
        match draft.check() {
            Ok(level) if !level.robots.is_empty() => analysis.judge(draft, &level),
            _ => analysis.solvability = Solvability::Unfinished,
        }
        analysis.problems.sort_by_key(|problem| !problem.is_grave);
        analysis
    }

    /// Whether the planner can answer puzzles of a kind.
    pub fn can_plan(kind: Kind) -> bool {
        kinds::spec(kind).planners_answer != PlannersAnswer::None
    }

    /// From the better of the planner's score and one of the designer's own.
    pub fn propose(&self, kind: Kind, own: Option<f64>) -> Option<Thresholds> {
        let thresholds = kinds::spec(kind).thresholds;
        self.best(kind, own).map(|best| thresholds(best, self.idle.unwrap_or(0.0)))
    }

    fn best(&self, kind: Kind, own: Option<f64>) -> Option<f64> {
        let scores = self.planned.iter().map(|planned| planned.score).chain(own);
        scores.reduce(if kind.wants_more() { f64::max } else { f64::min })
    }

    fn find_ways(&mut self, draft: &Draft, room: &Room) {
        for (index, mission) in draft.robots.iter().map(|robot| robot.check()).enumerate() {
            let (Ok(mission), true) = (mission, draft.has_goals()) else {
                self.ways.push(None);
                continue;
            };
            let planner = Planner::new(room.clone(), mission.robot);
            let motion = planner.plan(mission.trip, Method::Shortest);
            if let Err(why) = motion {
                let is_wanted_so = draft.must_stop(index) && why == NoWay::NoPath;
                self.problems.push(problems::no_way(
                    &planner,
                    index,
                    mission.trip,
                    why,
                    is_wanted_so,
                ));
                self.solvability =
                    if is_wanted_so { self.solvability } else { Solvability::Unsolvable };
            }
            self.ways.push(motion.ok().map(|motion| Way { room: room.clone(), motion }));
        }
    }

    fn judge(&mut self, draft: &Draft, level: &Level) {
        let Some(puzzle) = &level.puzzle else { return };
        if self.solvability == Solvability::Unsolvable {
            return;
        }
        let kind = puzzle.kind();
        let idle = puzzle.judge(level, &puzzle.blank_answer(level));
        let reference =
            puzzle.solution.as_ref().map(|answer| (answer, puzzle.judge(level, answer)));
        self.reference = reference.as_ref().and_then(|(answer, verdict)| scored(answer, verdict));
        self.planned = self
            .planners_answer(level, puzzle)
            .and_then(|it| scored(&it, &puzzle.judge(level, &it)));

        let shown = reference.as_ref().map(|it| &it.1).filter(|_| self.reference.is_some());
        if !Self::can_plan(kind) {
            // With no goals, there are no ways but those of a verdict.
            self.show_runs(shown.or((!draft.has_goals()).then_some(&idle)));
        }
        let own = self.reference.as_ref().map(|reference| reference.score);
        self.idle = keeps_rules(&idle);
        self.proposal = self.propose(kind, own);
        self.solvability = match self.best(kind, own).map(|best| puzzle.stars.earned(kind, best)) {
            Some(1..) => Solvability::Solvable,
            Some(0) if kind.spec().optimal_method.is_some() => Solvability::Unsolvable,
            _ => Solvability::Unproven,
        };
        let planned = self.planned.as_ref().map(|planned| planned.score);
        let found = problems::of_puzzle(draft, puzzle, planned, &idle, reference.map(|it| it.1));
        self.problems.extend(found);
    }

    fn planners_answer(&self, level: &Level, puzzle: &Puzzle) -> Option<Answer> {
        match kinds::spec(puzzle.kind()).planners_answer {
            PlannersAnswer::Optimum => puzzle.best_answer(level),
            PlannersAnswer::ShortestWay => {
                Some(moves_of(&self.ways[0].as_ref()?.motion, &level.robots[0].robot))
            }
            PlannersAnswer::None => None,
        }
    }

    fn show_runs(&mut self, verdict: Option<&Verdict>) {
        let Some(Verdict { room, runs, .. }) = verdict else { return };
        let way = |motion: &Motion| Way { room: room.clone(), motion: motion.clone() };
        self.ways = runs.iter().map(|run| run.arrives.then(|| way(&run.motion))).collect();
    }
}

/// Its score, if nothing is wrong with an answer but perhaps that.
fn keeps_rules(verdict: &Verdict) -> Option<f64> {
    matches!(verdict.outcome, Ok(_) | Err(Miss::NoStar)).then_some(verdict.score)
}

fn scored(answer: &Answer, verdict: &Verdict) -> Option<Scored> {
    keeps_rules(verdict).map(|score| Scored { answer: answer.clone(), score })
}

/// Turns that follow each other are one move.
fn moves_of(motion: &Motion, robot: &Robot) -> Answer {
    let mut moves = Vec::new();
    for (from, to) in motion.moves() {
        match (robot.steps_in(to.angle - from.angle).unwrap_or(0), moves.last_mut()) {
            (0, _) => moves.push(Move::Slide(to.position)),
            (steps, Some(Move::Turn(before))) => *before += steps,
            (steps, _) => moves.push(Move::Turn(steps)),
        }
    }
    Answer::Moves(moves)
}
