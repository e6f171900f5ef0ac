//! The motions that a fleet's agents have so far, kept in step with the reservation table.

use std::rc::Rc;
use std::sync::Arc;

use crate::planning::timed::{Course, Heed, Query, Searcher};
use crate::planning::{Pose, TimedMotion};

/// An agent that waits to be planned keeps its start for so many of its diameters' time.
const GRACE: f64 = 3.0;

#[derive(Debug)]
pub(super) struct Member {
    /// Its shape in the reservation table.
    pub shape: usize,
    pub start: Pose,
    /// `None` if it has no way even alone.
    pub course: Option<Rc<Course>>,
    pub motion: Option<TimedMotion>,
}

#[derive(Debug)]
pub(super) struct Schedule {
    pub searcher: Searcher,
    /// Their indices are their owners' numbers.
    pub members: Vec<Member>,
    pub start_time: f64,
    pub random: fastrand::Rng,
}

impl Schedule {
    /// A motion around the others that arrives before the deadline. The agent's own reservation goes.
    pub fn search(&mut self, agent: usize, deadline: f64, heed: Heed) -> Option<TimedMotion> {
        self.clear(agent);
        let course = self.members[agent].course.as_ref()?;
        self.searcher.plan(Query { course, start: self.start_time, deadline, heed })
    }

    /// Plans an agent again, starting from the way that it takes now. The lattice may have no way that
    /// is as quick, and the others may have been timed to this one.
    pub fn retime(&mut self, agent: usize) {
        let Some(alone) = self.members[agent].course.clone() else { return };
        let Some(motion) = self.clear(agent) else { return };
        let planner = Arc::clone(&alone.planner);
        let course = &Course::new(planner, alone.shape, alone.speeds, &motion.motion());
        let (start, deadline) = (self.start_time, motion.arrival());
        let sooner = self.searcher.plan(Query { course, start, deadline, heed: Heed::All });
        self.assign(agent, sooner.unwrap_or(motion));
    }

    pub fn assign(&mut self, agent: usize, motion: TimedMotion) {
        self.reserve(agent, &motion, f64::INFINITY);
        self.members[agent].motion = Some(motion);
    }

    pub fn clear(&mut self, agent: usize) -> Option<TimedMotion> {
        self.searcher.reservations.set_fixed(agent, false);
        self.searcher.reservations.release(agent);
        self.members[agent].motion.take()
    }

    /// Takes its motion away, and keeps others off its start until it could have left.
    pub fn hold(&mut self, agent: usize) {
        self.clear(agent);
        let beat = self.members[agent].course.as_ref().map_or(0.0, |course| course.beat());
        self.reserve(agent, &self.standing(agent), GRACE * beat);
    }

    /// Leaves it at its start for ever.
    pub fn strand(&mut self, agent: usize) {
        self.clear(agent);
        self.reserve(agent, &self.standing(agent), f64::INFINITY);
        self.searcher.reservations.set_fixed(agent, true);
    }

    pub fn standing(&self, agent: usize) -> TimedMotion {
        TimedMotion::standing(self.start_time, self.members[agent].start)
    }

    /// The other agents whose motions would have to change for it to move so.
    pub fn in_the_way(&mut self, agent: usize, motion: &TimedMotion) -> Vec<usize> {
        let mut met = self.searcher.reservations.in_the_way(self.members[agent].shape, motion);
        met.retain(|&other| other != agent && self.members[other].motion.is_some());
        met
    }

    /// When it would arrive alone.
    pub fn soonest(&self, agent: usize) -> f64 {
        self.start_time + self.members[agent].course.as_ref().map_or(0.0, |course| course.seconds())
    }

    /// How much later it arrives than alone, or 0 if it has no motion.
    pub fn delay(&self, agent: usize) -> f64 {
        let motion = self.members[agent].motion.as_ref();
        motion.map_or(0.0, |motion| motion.arrival() - self.soonest(agent))
    }

    fn reserve(&mut self, agent: usize, motion: &TimedMotion, stay: f64) {
        self.searcher.reservations.reserve(agent, self.members[agent].shape, motion, stay);
    }
}
