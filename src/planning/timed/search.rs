//! Any-angle safe-interval path planning (Phillips and Likhachev 2011; Yakovlev and Andreychuk 2017).
//!
//! A state is a position and a longest interval in which the robot can stand there. Arriving earlier is
//! never worse, so A* keeps one time for each. As in Theta*, a move first tries to start from its
//! state's parent. Moves are checked only when they leave the queue, and the heuristic is weighted.
//!
//! The graph is the robot's own shortest way, and the [lattice](super::lattice) at each angle of that way.
//! The robot makes the same turns as alone, but wherever it has room. O(s log s) for s states, and a
//! question to the reservation table for each move.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::convex_sum::Slide;
use super::course::Course;
use super::figures::FigureId;
use super::intervals::{Blocked, Interval};
use super::lattice::{Cell, Lattice, Lattices, cells_round};
use super::reservations::{Heed, Reservations};
use crate::geometry::Point;
use crate::planning::frontier::Frontier;
use crate::planning::{Pose, TimedMotion, limits};

/// The weights of the heuristic that are tried in turn, each for so many steps.
const ROUNDS: [(f64, usize); 3] = [(1.02, 4_000), (1.15, 8_000), (2.0, limits::SEARCH_STEPS)];
/// The horizon lies so many times the trip and all periods ahead: first near, and then far.
const HORIZONS: [f64; 2] = [3.0, 48.0];
/// A robot that touches another may have been rounded into it. Its start can move by so many ticks.
const START_NUDGE: i32 = 3;
/// A move of the course that is shorter than this fraction of the spacing is part of an arc.
const ARC_STEP: f64 = 0.125;

#[derive(Clone, Copy, Debug)]
pub(in crate::planning) struct Query<'a> {
    pub course: &'a Course,
    pub start: f64,
    /// Only an earlier arrival is of use.
    pub deadline: f64,
    pub heed: Heed,
}

/// What searches share.
#[derive(Debug)]
pub(in crate::planning) struct Searcher {
    pub reservations: Reservations,
    pub lattices: Lattices,
    /// The steps of all searches so far, which measure work the same way in every run.
    pub steps: usize,
}

/// A search has used up its steps.
struct OutOfSteps;

impl Searcher {
    /// A motion that keeps clear of the reservations, at whose end the robot can stay for ever.
    pub fn plan(&mut self, query: Query) -> Option<TimedMotion> {
        let (settled, periods) = self.reservations.rhythm();
        HORIZONS.iter().take(if periods > 0.0 { 2 } else { 1 }).find_map(|times| {
            let ahead = times * (query.course.seconds() + periods);
            self.reservations.horizon = settled.max(query.start) + ahead;
            self.plan_within_horizon(query)
        })
    }

    fn plan_within_horizon(&mut self, mut query: Query) -> Option<TimedMotion> {
        let on_course = Search::new(self, query, 1.0, false).run(usize::MAX).ok().flatten();
        if let Some(motion) = &on_course {
            query.deadline = motion.arrival() - 1e-3 * query.course.beat();
            if query.deadline <= query.start + query.course.seconds() {
                return on_course;
            }
        }
        self.lattices.trim();
        // Where there is a motion to fall back on, the longest search is not worth its time.
        let rounds = &ROUNDS[..ROUNDS.len() - usize::from(query.deadline.is_finite())];
        let attempt = |&(weight, steps)| Search::new(self, query, weight, true).run(steps).ok();
        rounds.iter().find_map(attempt).flatten().or(on_course)
    }
}

#[derive(Debug)]
struct Node {
    stage: usize,
    position: Point,
    /// Its index in the course, if it is a stop.
    stop: Option<usize>,
    /// The heuristic, in seconds.
    rest: f64,
    states: Option<Range<usize>>,
    /// The state from which a shortcut to it was last tried.
    sighted_from: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
struct State {
    node: usize,
    safe: Interval,
    arrival: f64,
    /// The state before it, and when the robot leaves that.
    parent: Option<(usize, f64)>,
    is_closed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Task {
    Expand(u32),
    /// From a state to a node.
    Move(u32, u32),
}

struct Search<'a> {
    shared: &'a mut Searcher,
    query: Query<'a>,
    weight: f64,
    /// The robot's figure in each stage.
    figures: Vec<FigureId>,
    /// The index of each stage's lattice. Without them, the robot keeps to its course.
    lattices: Vec<usize>,
    /// The stops at which the robot can rejoin its course, by stage and by each cell near them.
    entries: FxHashMap<(usize, Cell), Vec<usize>>,
    /// The stops come first, in order.
    nodes: Vec<Node>,
    indices: FxHashMap<(usize, Point), usize>,
    states: Vec<State>,
    open: Frontier<Task>,
    /// Before this time the robot cannot come to stay.
    goal_free: f64,
}

impl<'a> Search<'a> {
    fn new(shared: &'a mut Searcher, query: Query<'a>, weight: f64, leaves_course: bool) -> Self {
        let Course { planner, shape, stops, stage_ends, .. } = query.course;
        let angles = || stage_ends.iter().map(|end| end.pose.angle);
        let figures =
            angles().map(|it| shared.reservations.figures.of_robot(*shape, [it; 2])).collect();
        let lattices = angles()
            .filter(|_| leaves_course)
            .map(|it| shared.lattices.index_of(planner, it))
            .collect();
        let mut search = Self {
            shared,
            query,
            weight,
            figures,
            lattices,
            entries: FxHashMap::default(),
            nodes: Vec::new(),
            indices: FxHashMap::default(),
            states: Vec::new(),
            open: Frontier::new(),
            goal_free: 0.0,
        };
        for (index, stop) in stops.iter().enumerate() {
            search.add_node(stop.stage, stop.pose.position, Some(index), stop.rest);
        }
        for (index, stop) in stops.iter().enumerate().filter(|_| leaves_course) {
            if !search.is_on_arc(index) {
                for cell in cells_round(search.lattice(stop.stage).cell_of(stop.pose.position)) {
                    search.entries.entry((stop.stage, cell)).or_default().push(index);
                }
            }
        }
        search
    }

    fn run(mut self, steps: usize) -> Result<Option<TimedMotion>, OutOfSteps> {
        let last = self.query.course.stops.len() - 1;
        let Some(start) = self.start_state() else { return Ok(None) };
        let stays = |search: &Self, state: &usize| search.states[*state].safe[1] == f64::INFINITY;
        let Some(goal) = self.states_of(last).last().filter(|it| stays(&self, it)) else {
            return Ok(None);
        };
        self.goal_free = self.states[goal].safe[0];
        self.arrive(start, self.query.start, None);
        for _ in 0..steps {
            self.shared.steps += 1;
            match self.open.pop() {
                None => return Ok(None),
                Some(Task::Expand(state)) if state as usize == goal => {
                    return Ok(Some(self.motion_to(goal)));
                }
                Some(Task::Expand(state)) => self.expand(state as usize),
                Some(Task::Move(from, to)) => self.try_move(from as usize, to as usize),
            }
        }
        Err(OutOfSteps)
    }

    fn start_state(&mut self) -> Option<usize> {
        let (position, time) = (self.nodes[0].position, self.query.start);
        std::iter::once((0, 0)).chain(cells_round((0, 0))).find_map(|(x, y)| {
            let nudge = Point::new(x * START_NUDGE, y * START_NUDGE).to_vector();
            (self.nodes[0].position, self.nodes[0].states) =
                (position.checked_add(nudge).ok()?, None);
            self.states_of(0).next().filter(|&state| self.states[state].safe[0] <= time)
        })
    }

    fn expand(&mut self, state: usize) {
        if std::mem::replace(&mut self.states[state].is_closed, true) {
            return;
        }
        let Node { stage, position, stop, .. } = self.nodes[self.states[state].node];
        if let Some(next) = stop.map(|it| it + 1).filter(|&it| it < self.query.course.stops.len()) {
            self.offer(state, next);
        }
        if self.lattices.is_empty() || stop.is_some_and(|it| self.is_on_arc(it)) {
            return;
        }
        for &neighbour in self.lattice(stage).neighbours(position).iter() {
            let node = self.node_at(stage, neighbour);
            self.offer(state, node);
        }
        let cell = self.lattice(stage).cell_of(position);
        for entry in self.entries.get(&(stage, cell)).cloned().unwrap_or_default() {
            let target = self.nodes[entry].position;
            if target != position && self.lattice(stage).sees(position, target) {
                self.offer(state, entry);
            }
        }
        if stage + 1 < self.lattices.len() && self.lattice(stage + 1).contains(position) {
            let turned = self.node_at(stage + 1, position);
            self.offer(state, turned);
        }
    }

    /// Queues a move at the time that it would arrive with nothing in the way.
    fn offer(&mut self, from: usize, to: usize) {
        let (origin, departure) =
            self.shortcut(from, to).unwrap_or((from, self.states[from].arrival));
        let arrival = departure + self.seconds(origin, to);
        let may_gain = |it: &State| {
            !it.is_closed && arrival <= it.safe[1] && it.arrival > arrival.max(it.safe[0])
        };
        if self.nodes[to]
            .states
            .clone()
            .is_none_or(|states| self.states[states].iter().any(may_gain))
        {
            self.enqueue(to, arrival, Task::Move(from as u32, to as u32));
        }
    }

    fn enqueue(&mut self, node: usize, arrival: f64, task: Task) {
        let rest = self.nodes[node].rest;
        let estimate = (arrival + rest).max(self.goal_free);
        if estimate < self.query.deadline {
            self.open.push(estimate + (self.weight - 1.0) * rest, task);
        }
    }

    /// The state's parent and the departure from it, if a move might start there instead.
    fn shortcut(&self, from: usize, to: usize) -> Option<(usize, f64)> {
        let is_level = |&(parent, _): &(usize, f64)| {
            let before = &self.nodes[self.states[parent].node];
            let after = &self.nodes[to];
            // A shortest way has no shortcut.
            let is_on_course = self.follows(self.states[from].node, to)
                && self.follows(self.states[parent].node, self.states[from].node);
            before.stage == after.stage && before.position != after.position && !is_on_course
        };
        self.states[from].parent.filter(|_| !self.lattices.is_empty()).filter(is_level)
    }

    fn try_move(&mut self, from: usize, to: usize) {
        let State { arrival: earliest, safe: [_, latest], node, .. } = self.states[from];
        let (seconds, states) = (self.seconds(from, to), self.states_of(to));
        if let Some((parent, departure)) = self.shortcut(from, to) {
            let State { arrival, safe, .. } = self.states[parent];
            let direct = self.seconds(parent, to);
            let window = [arrival, safe[1].min((earliest + seconds - direct).max(departure))];
            let is_of_use = states.clone().any(|it| self.departures(it, window, direct).is_some());
            if is_of_use && self.is_new_in_sight(parent, to) {
                self.relax(parent, to, window);
            }
        }
        let window = [earliest, latest.min(self.query.deadline)];
        if states.clone().any(|it| self.departures(it, window, seconds).is_some()) {
            let poses = [node, to].map(|it| self.pose(it));
            let checker = || self.query.course.planner.checker();
            if poses[0].angle == poses[1].angle
                || self.follows(node, to)
                || checker().first_collision(poses[0], poses[1]).is_none()
            {
                self.relax(from, to, window);
            }
        }
    }

    /// Several neighbours of a node may share a parent, which is tried once.
    fn is_new_in_sight(&mut self, parent: usize, to: usize) -> bool {
        let Node { stage, position, sighted_from, .. } = self.nodes[to];
        if sighted_from == Some(parent) {
            return false;
        }
        let origin = self.nodes[self.states[parent].node].position;
        self.nodes[to].sighted_from = Some(parent);
        self.lattice(stage).sees(position, origin)
    }

    /// The part of a window in which a move of so many seconds must start to improve on a state.
    fn departures(&self, state: usize, window: Interval, seconds: f64) -> Option<Interval> {
        let State { safe, arrival, is_closed, .. } = self.states[state];
        let first = window[0].max(safe[0] - seconds);
        let last = window[1].min(safe[1].min(arrival * (1.0 - 1e-12)) - seconds);
        (!is_closed && first <= last).then_some([first, last])
    }

    /// Takes a move that the still obstacles allow into each safe interval, as early as can be.
    fn relax(&mut self, from: usize, to: usize, window: Interval) {
        let (seconds, node) = (self.seconds(from, to), self.states[from].node);
        let [before, after] = [node, to].map(|it| self.pose(it));
        let figure = match before.angle == after.angle {
            true => self.figures[self.nodes[to].stage],
            false => {
                let figures = &mut self.shared.reservations.figures;
                figures.of_robot(self.query.course.shape, [before.angle, after.angle])
            }
        };
        let slide = Slide::between(before.position, after.position, seconds);
        let blocked = self.blocked(figure, slide, window);
        for state in self.states_of(to) {
            let departures = self.departures(state, window, seconds);
            if let Some(departure) = departures.and_then(|it| blocked.first_free(it)) {
                self.arrive(state, departure + seconds, Some((from, departure)));
            }
        }
    }

    fn arrive(&mut self, state: usize, arrival: f64, parent: Option<(usize, f64)>) {
        (self.states[state].arrival, self.states[state].parent) = (arrival, parent);
        self.enqueue(self.states[state].node, arrival, Task::Expand(state as u32));
    }

    fn states_of(&mut self, node: usize) -> Range<usize> {
        let Node { stage, position, ref states, .. } = self.nodes[node];
        if let Some(known) = states {
            return known.clone();
        }
        let Query { course, start, .. } = self.query;
        let soonest = start + course.speeds.seconds_for(self.nodes[0].position.distance(position));
        // Rounding must not leave a straight way arriving before the first interval.
        let soonest = (soonest * (1.0 - 1e-9)).max(start);
        let standing = Slide::between(position, position, 0.0);
        let blocked = self.blocked(self.figures[stage], standing, [soonest, f64::INFINITY]);
        let first = self.states.len();
        let state =
            |safe| State { node, safe, arrival: f64::INFINITY, parent: None, is_closed: false };
        self.states.extend(blocked.gaps(soonest).map(state));
        self.nodes[node].states.insert(first..self.states.len()).clone()
    }

    fn blocked(&mut self, figure: FigureId, slide: Slide, window: Interval) -> Blocked {
        self.shared.reservations.blocked(figure, slide, window, self.query.heed)
    }

    fn node_at(&mut self, stage: usize, position: Point) -> usize {
        let known = self.indices.get(&(stage, position)).copied();
        known.unwrap_or_else(|| self.add_node(stage, position, None, f64::INFINITY))
    }

    fn add_node(
        &mut self,
        stage: usize,
        position: Point,
        stop: Option<usize>,
        mut rest: f64,
    ) -> usize {
        if !self.lattices.is_empty() {
            let Course { stage_ends, speeds, .. } = self.query.course;
            let ticks = self.lattice(stage).distance(position, stage_ends[stage].pose.position);
            rest = rest.min(speeds.seconds_for(ticks) + stage_ends[stage].rest);
            self.indices.insert((stage, position), self.nodes.len());
        }
        self.nodes.push(Node { stage, position, stop, rest, states: None, sighted_from: None });
        self.nodes.len() - 1
    }

    /// Whether the course goes straight from one node to the other.
    fn follows(&self, from: usize, to: usize) -> bool {
        to == from + 1 && self.nodes[to].stop.is_some()
    }

    fn is_on_arc(&self, stop: usize) -> bool {
        let stops = &self.query.course.stops;
        let (here, lattices) = (stops[stop], &self.shared.lattices.all);
        let step = ARC_STEP * lattices[self.lattices[here.stage]].spacing;
        [stop.wrapping_sub(1), stop + 1].iter().all(|&other| {
            stops.get(other).is_some_and(|it| {
                it.stage == here.stage && it.pose.position.distance(here.pose.position) < step
            })
        })
    }

    fn lattice(&mut self, stage: usize) -> &mut Lattice {
        &mut self.shared.lattices.all[self.lattices[stage]]
    }

    fn pose(&self, node: usize) -> Pose {
        let Node { stage, position, .. } = self.nodes[node];
        Pose::new(position, self.query.course.stage_ends[stage].pose.angle)
    }

    fn seconds(&self, from: usize, to: usize) -> f64 {
        self.query.course.speeds.seconds_between(self.pose(self.states[from].node), self.pose(to))
    }

    fn motion_to(&self, goal: usize) -> TimedMotion {
        let parent = |&state: &usize| self.states[state].parent.map(|it| it.0);
        let states = Vec::from_iter(std::iter::successors(Some(goal), parent));
        let start = self.query.course.start();
        let mut motion = TimedMotion::standing(self.query.start, start);
        for state in states.iter().rev().map(|&it| self.states[it]) {
            let Some((_, departure)) = state.parent else { continue };
            motion.push(departure, motion.end());
            let mut pose = self.pose(state.node);
            // A nudged start is no real position.
            if pose.position == self.nodes[0].position && motion.end().position == start.position {
                pose.position = start.position;
            }
            motion.push(state.arrival, pose);
        }
        motion
    }
}
