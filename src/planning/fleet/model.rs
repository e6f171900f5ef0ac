//! The question that a fleet asks, and why it may have no answer.

use std::sync::Arc;

use crate::planning::{NoWay, Planner, Robot, Room, TimedMotion, Trip};

/// A robot of a [`Fleet`], with its trip and its speeds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Agent {
    /// Its shape, and how it turns.
    pub robot: Robot,
    /// It stands at the start from the fleet's start time, and stays at the goal for ever.
    pub trip: Trip,
    /// The most that it slides, in units a second.
    pub speed: f64,
    /// The most that it turns, in degrees a second.
    pub turn_speed: f64,
}

impl Agent {
    /// It slides 1 unit a second, and turns 150 degrees.
    pub fn new(robot: Robot, trip: Trip) -> Self {
        Self { robot, trip, speed: 1.0, turn_speed: 150.0 }
    }
}

/// Multi-agent path finding, in continuous space and time.
///
/// Robots that are to be planned together, around the room's moving obstacles and around robots whose
/// motions are settled.
///
/// ```
/// use wiggle_room::geometry::{Point, Rect};
/// use wiggle_room::planning::{Agent, Fleet, Robot, RobotShape, Room, Trip};
///
/// let at = |x, y| Point::from_units(x, y).unwrap();
/// let room = Room::new(Rect::new(at(0.0, 0.0), at(10.0, 4.0)), []);
/// let (disc, left, right) = (Robot::new(RobotShape::Disc(0.5))?, at(1.0, 2.0), at(9.0, 2.0));
/// let trips = [Trip::new(left, right), Trip::new(right, left)];
/// let fleet = Fleet::new(room, trips.map(|trip| Agent::new(disc.clone(), trip)));
///
/// let answers = fleet.plan()?;
/// assert!(answers.iter().all(|it| it.as_ref().is_ok_and(|motion| motion.arrival() < 9.0)));
/// assert_eq!(fleet.checker(&answers).first_conflict(), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "MAPF")]
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fleet {
    /// Its obstacles may have timetables.
    pub room: Room,
    /// The robots to plan.
    pub agents: Vec<Agent>,
    /// Other robots, whose motions stay as they are.
    pub fixed: Vec<(Robot, TimedMotion)>,
    /// When the agents start, on the clock of the timetables and the fixed motions.
    pub start_time: f64,
    /// Planners whose spaces are built already. One is used if it has an agent's robot and the
    /// [still](Room::still) room.
    pub planners: Vec<Arc<Planner>>,
}

impl Fleet {
    /// With no fixed robots, starting at time 0.
    pub fn new(room: Room, agents: impl IntoIterator<Item = Agent>) -> Self {
        let agents = agents.into_iter().collect();
        Self { room, agents, fixed: Vec::new(), start_time: 0.0, planners: Vec::new() }
    }
}

/// Why an agent has no motion. It stays at its start, and the others keep clear of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Stranded {
    /// It could not make its trip among the still obstacles, even alone.
    #[error(transparent)]
    NoWay(NoWay),
    /// The search gave up. There may be a way.
    #[error("no way was found past the other robots and the moving obstacles")]
    NotFound,
}

/// Why a [`Fleet`] cannot be planned. Agents are counted from 0, and in messages from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FleetError {
    /// These two agents overlap where they start.
    #[error("robots {} and {} overlap at their starts", .0 + 1, .1 + 1)]
    StartsOverlap(usize, usize),
    /// These two would overlap at their goals, at whatever angles they may have there.
    #[error("robots {} and {} overlap at their goals", .0 + 1, .1 + 1)]
    GoalsOverlap(usize, usize),
    /// A speed of this agent lies outside [`SPEED`](crate::planning::limits::SPEED).
    #[error("a speed of robot {} is past the limit: it must be 0.001 to 100,000", .0 + 1)]
    Speed(usize),
    /// There are this many agents, more than [`ROBOTS`](crate::planning::limits::ROBOTS).
    #[error("there are {0} robots, and the limit is 1,000")]
    TooManyRobots(usize),
    /// The room is past [`MOVING_CORNERS`](crate::planning::limits::MOVING_CORNERS).
    #[error("the moving obstacles' corners times their moves are past the limit of 200,000")]
    TooManyMoves,
    /// The start time is negative, or past [`SECONDS`](crate::planning::limits::SECONDS).
    #[error("the start time is out of range: it is from 0 to the limit of 1,000,000 seconds")]
    StartTime,
    /// See [`NoWay::TooLarge`].
    #[error("{}", NoWay::TooLarge)]
    TooLarge,
}

/// How far the planning of a [`Fleet`] has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum FleetProgress {
    /// So many agents have been planned as if each were alone.
    Alone(usize),
    /// So many have a motion that keeps clear of the others, or have been given up. It can fall.
    Together(usize),
    /// This fraction of the work of lowering the arrival times is done.
    Improving(f64),
}
