//! What is wrong with a draft, each with the spot to look at.

use super::{End, Item};
use crate::geometry::{OutlineError, Point, TICKS_PER_UNIT};
use crate::level::{Draft, Kind, Miss, Part, Puzzle, Rules, Verdict};
use crate::planning::{Destination, NoWay, ObstacleError, Planner, RobotError, Trip};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Problem {
    pub text: String,
    /// The level is invalid, cannot be solved or fails `check`. The rest is advice.
    pub is_grave: bool,
    /// What is at fault.
    pub item: Option<Item>,
    pub spot: Option<Point>,
    pub remedy: Option<Remedy>,
}

/// Where to go for a problem that is not one of a thing in the room.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Remedy {
    AddRobot,
    AddCrate,
    /// The puzzle's rules.
    Settings,
    /// Its solution and its stars.
    Solution,
}

impl Problem {
    fn grave(text: impl ToString) -> Self {
        let mut text = text.to_string();
        if let Some(first) = text.get_mut(..1) {
            first.make_ascii_uppercase();
        }
        Self { text: text + ".", is_grave: true, item: None, spot: None, remedy: None }
    }

    fn advice(text: impl ToString) -> Self {
        Self { is_grave: false, ..Self::grave(text) }
    }

    fn at(self, item: impl Into<Option<Item>>, spot: impl Into<Option<Point>>) -> Self {
        Self { item: item.into(), spot: spot.into(), ..self }
    }

    fn see(self, remedy: Remedy) -> Self {
        Self { remedy: Some(remedy), ..self }
    }
}

/// What can be told without planning.
pub(super) fn of_parts(draft: &Draft) -> Vec<Problem> {
    let crossing =
        |cause| if let OutlineError::CrossesItself(at) = cause { Some(at) } else { None };
    let mut problems = Vec::new();
    for (index, obstacle) in draft.obstacles.iter().enumerate() {
        let (item, number) = (Item::Obstacle(index), index + 1);
        match obstacle.check() {
            Err(error) => {
                let spot = match error {
                    ObstacleError::Outline(cause) | ObstacleError::Hole { cause, .. } => {
                        crossing(cause)
                    }
                    _ => None,
                };
                problems.push(Problem::grave(format!("obstacle {number}: {error}")).at(item, spot));
            }
            Ok(obstacle) if !obstacle.bounds().meets(draft.bounds) => {
                let text = format!("obstacle {number} lies outside the bounds");
                problems.push(Problem::advice(text).at(item, None));
            }
            Ok(_) => {}
        }
    }
    for (index, robot) in draft.robots.iter().enumerate() {
        let Err(error) = robot.check() else { continue };
        let own = if let RobotError::Outline(cause) = error { crossing(cause) } else { None };
        let spot = robot.trip.start.carry(own.as_slice()).pop();
        // The error's own point counts from the reference point, which would only puzzle.
        let cause = own.map_or(error.to_string(), |_| "its outline crosses itself".to_owned());
        problems.push(
            Problem::grave(format!("robot {}: {cause}", index + 1)).at(Item::Robot(index), spot),
        );
    }
    problems.extend(match draft.check() {
        _ if draft.robots.is_empty() => {
            let problem = Problem::grave("there is no robot yet").see(Remedy::AddRobot);
            Some(Problem { is_grave: draft.puzzle.is_some(), ..problem })
        }
        _ if draft.kind() == Some(Kind::Clear) && draft.crates().is_empty() => {
            Some(Problem::grave("there is no crate yet").see(Remedy::AddCrate))
        }
        Err((Part::Puzzle, cause)) => Some(Problem::grave(cause).see(Remedy::Settings)),
        Err((_, cause)) if !problems.iter().any(|it| it.is_grave) => Some(Problem::grave(cause)),
        _ => None,
    });
    problems
}

/// `is_wanted_so` for a robot that a Sieve is to stop.
pub(super) fn no_way(
    planner: &Planner,
    index: usize,
    trip: Trip,
    why: NoWay,
    is_wanted_so: bool,
) -> Problem {
    let robot = format!("robot {}", index + 1);
    let overlap = |pose| planner.checker().check_pose(pose).err().map(|collision| collision.spot);
    let goal = trip.goal_pose();
    let is_uneven = planner.robot().steps_in(goal.angle - trip.start.angle).is_none();
    let (text, item, spot) = match why {
        NoWay::StartBlocked => {
            ("does not fit at its start", Item::Robot(index), overlap(trip.start))
        }
        NoWay::GoalBlocked => ("does not fit at its goal", Item::Goal(index), overlap(goal)),
        _ if is_uneven => {
            ("cannot turn to its goal's angle in whole steps", Item::Goal(index), None)
        }
        _ if is_wanted_so => ("is stopped with no piece at all", Item::Robot(index), None),
        _ => ("has no way to its goal", Item::Goal(index), tightest_spot(planner, trip)),
    };
    Problem { is_grave: !is_wanted_so, ..Problem::grave(format!("{robot} {text}")).at(item, spot) }
}

/// Where the robot jams: the middle of that gap, if free space shows it, and else where it collides.
fn tightest_spot(planner: &Planner, trip: Trip) -> Option<Point> {
    let middle = nearest_miss(planner, trip);
    let Some(jam) = planner.quick_jam(trip.start, Destination::Goal(trip.goal, trip.goal_angle))
    else {
        return middle;
    };
    let reach = planner.robot().reach() * TICKS_PER_UNIT;
    middle.filter(|it| it.distance(jam.spot) <= reach).or(Some(jam.spot))
}

/// Where what the robot can reach comes nearest to what it could reach from its goal.
fn nearest_miss(planner: &Planner, trip: Trip) -> Option<Point> {
    /// Beyond so many pairs of a corner and an edge, the goal itself is spot enough.
    const MOST_PAIRS: usize = 20_000_000;
    let space = planner.try_space(trip.start.angle).ok()?;
    let part = |at: Point| space.component(at).map(|index| &space.free().polygons()[index]);
    let (here, there) = (part(trip.start.position)?, part(trip.goal)?);
    if here == there || here.edges().count() * there.edges().count() > MOST_PAIRS {
        return None;
    }
    let pairs = [(here, there), (there, here)].into_iter().flat_map(|(one, other)| {
        let corners = one.rings().flatten().map(|corner| corner.to_ticks());
        corners.flat_map(|at| other.edges().map(move |edge| (at, edge.nearest_to(at))))
    });
    let length = |&(a, b): &(glam::DVec2, glam::DVec2)| a.distance_squared(b);
    let (a, b) = pairs.min_by(|a, b| length(a).total_cmp(&length(b)))?;
    Point::nearest(a.midpoint(b)).ok()
}

/// What `check` would say of a valid puzzle, and what is odd about its stars.
pub(super) fn of_puzzle(
    draft: &Draft,
    puzzle: &Puzzle,
    planners_score: Option<f64>,
    idle: &Verdict,
    reference: Option<Verdict>,
) -> Vec<Problem> {
    let mut problems = Vec::new();
    let are_unset = puzzle.stars.are_unset();
    match idle.outcome {
        // Any sofa that gets through wins until there are thresholds.
        Ok(_) if are_unset && !draft.has_goals() => {}
        Ok(_) => {
            problems.push(Problem::grave("it is solved by doing nothing").see(Remedy::Settings))
        }
        Err(miss) if miss.breaks_a_rule() => {
            problems.push(locate(Problem::grave(format!("at the start, {miss}")), miss, draft));
        }
        Err(_) => {}
    }
    let of_solution = match reference.as_ref().map(|verdict| verdict.outcome) {
        None => Some(Problem::grave("it has no reference solution yet")),
        Some(Err(miss)) => {
            let problem = Problem::grave(format!("the reference solution loses: {miss}"));
            let jam =
                reference.as_ref().and_then(|verdict| jam_of_solution(draft, puzzle, verdict));
            let located = locate(problem, miss, draft);
            Some(Problem { item: None, spot: jam.or(located.spot), ..located })
        }
        Some(Ok(_)) if are_unset => Some(Problem::advice("the stars have no thresholds yet")),
        Some(Ok(stars @ ..3)) => {
            Some(Problem::advice(format!("the reference solution earns {stars} of 3 stars")))
        }
        Some(Ok(_)) => None,
    };
    problems.extend(of_solution.map(|problem| problem.see(Remedy::Solution)));
    let is_provably_best = puzzle.kind().spec().optimal_method.is_some() && !are_unset;
    if let Some(best) = planners_score.filter(|_| is_provably_best)
        && puzzle.stars.earned(puzzle.kind(), best) < 3
    {
        let text = format!("no way earns 3 stars: the best scores {best:.2}");
        problems.push(Problem::advice(text).see(Remedy::Solution));
    }
    problems
}

/// Where a robot jams in the room as the reference solution leaves it.
fn jam_of_solution(draft: &Draft, puzzle: &Puzzle, verdict: &Verdict) -> Option<Point> {
    let Err(Miss::NoWay(robot, NoWay::NoPath)) = verdict.outcome else { return None };
    let (run, trip) = (verdict.runs.get(robot)?, draft.robots.get(robot)?.trip);
    let destination = match &puzzle.rules {
        Rules::Sofa(sofa) => Destination::Zone(sofa.goal_zone),
        _ => Destination::Goal(trip.goal, trip.goal_angle),
    };
    let planner = Planner::new(verdict.room.clone(), run.robot.clone());
    Some(planner.quick_jam(run.motion.start(), destination)?.spot)
}

fn locate(problem: Problem, miss: Miss, draft: &Draft) -> Problem {
    let (item, spot) = match miss {
        Miss::Collides(_, collision) => (Item::Robot(0), Some(collision.spot)),
        Miss::Overlaps(piece, collision) => (Item::Crate(piece), Some(collision.spot)),
        Miss::OutsideZone(spot) => (Item::Zone(End::Start), Some(spot)),
        Miss::TooThin(spot) | Miss::Trespasses(_, spot) => (Item::Robot(0), Some(spot)),
        Miss::NoWay(robot, NoWay::NoPath) => (Item::Robot(robot), None),
        _ => (Item::Robot(0), None),
    };
    problem.at(draft.has(item).then_some(item), spot)
}
