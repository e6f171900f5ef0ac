//! Watches one expectation through a run, until it is known to hold or to be broken.

use super::gaps::Passage;
use crate::geometry::{Point, TICKS_PER_UNIT};
use crate::level::Expectation;
use crate::planning::TOLERANCE;
use crate::sim::ids::Ids;
use crate::sim::journal::Journal;
use crate::sim::situation::describe;
use crate::sim::wording::{short, stance, time};
use crate::sim::{Errand, RobotId, Route, Simulation, Status};

/// What went wrong, as the end of a sentence, and where.
pub(super) struct Breach(pub(super) String, pub(super) Option<Point>);

/// When a monitor looks at the world.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Moment {
    /// A tick has passed, and its events are still to come.
    Moved,
    /// The events of this time have been carried out. It says whether there were any.
    Settled { has_changed: bool },
}

pub(super) struct Monitor {
    expectation: Expectation,
    /// The tick at which it is decided.
    deadline: Option<u64>,
    is_decided: bool,
    driven: f64,
    nearest: f64,
    contacts_seen: usize,
}

impl Monitor {
    pub(super) fn new(expectation: Expectation, simulation: &Simulation) -> Self {
        let deadline = expectation.deadline().map(|seconds| simulation.ticks_in(seconds));
        Self {
            expectation,
            deadline,
            is_decided: false,
            driven: 0.0,
            nearest: f64::INFINITY,
            contacts_seen: 0,
        }
    }

    /// The first breach, once.
    pub(super) fn look(
        &mut self,
        simulation: &Simulation,
        tick: u64,
        moment: Moment,
    ) -> Option<Breach> {
        let is_due = self.deadline == Some(tick) && moment != Moment::Moved;
        let has_news = moment != Moment::Settled { has_changed: false };
        if self.is_decided || !(is_due || has_news) {
            return None;
        }
        let breach = self.judge(simulation, is_due, moment != Moment::Moved);
        self.is_decided |= is_due || breach.is_some();
        breach
    }

    fn judge(
        &mut self,
        simulation: &Simulation,
        is_due: bool,
        is_standing: bool,
    ) -> Option<Breach> {
        use Expectation::*;
        let (id, now) =
            (RobotId(self.expectation.robot().unwrap_or_default()), || time(simulation.seconds()));
        let passage = || Passage::of(simulation, id, is_standing);
        let blame = |id: RobotId, what: String| {
            Breach(
                format!("at {} robot {} {what}", now(), id.0),
                simulation.pose(id).map(|it| it.position),
            )
        };
        let as_it_is = |id| blame(id, describe(simulation, id));
        let here =
            || simulation.pose(id).map(|it| stance(it, *simulation.resource())).unwrap_or_default();
        let has_arrived = |id| simulation.status(id) == Some(Status::Arrived);
        let is_stuck = || {
            matches!(simulation.get(id), Some(Errand::Reach(_)))
                && simulation.get(id).and_then(Route::shortfall).is_some()
        };
        let all = &simulation.resource::<Journal>().contacts;
        let contacts = &all[std::mem::replace(&mut self.contacts_seen, all.len())..];
        match self.expectation {
            Arrives { .. } => (is_due && !has_arrived(id)).then(|| as_it_is(id)),
            AllArrive { .. } => {
                let robots = is_due.then(|| simulation.resource::<Ids<RobotId>>().ids())?;
                robots.into_iter().find(|&id| !has_arrived(id)).map(as_it_is)
            }
            Stuck { .. } => (is_due && !is_stuck()).then(|| as_it_is(id)),
            NeverStuck { .. } => is_stuck().then(|| as_it_is(id)),
            IsAt { position, within, .. } => {
                let distance = simulation.pose(id).filter(|_| is_due)?.position.distance(position)
                    / TICKS_PER_UNIT;
                (distance > within).then(|| {
                    blame(id, format!("is at {}, which is {} away", here(), short(distance)))
                })
            }
            Visits { position, within, .. } => {
                self.nearest =
                    passage().map_or(self.nearest, |it| it.distance_to(position).min(self.nearest));
                self.is_decided = self.nearest <= within;
                let miss = match self.nearest.is_finite() {
                    true => format!(
                        "has come no nearer than {}, and {}",
                        short(self.nearest),
                        describe(simulation, id)
                    ),
                    false => "has not been added yet".to_owned(),
                };
                (is_due && !self.is_decided).then(|| blame(id, miss))
            }
            Avoids { area, .. } => passage()?
                .enters(area)
                .then(|| blame(id, format!("reaches into it, at {}", here()))),
            DrivesAtMost { length, .. } => {
                self.driven += passage()?.sweep.motion().length();
                let what = || {
                    format!("has driven {}, and {}", short(self.driven), describe(simulation, id))
                };
                (self.driven > length + TOLERANCE).then(|| blame(id, what()))
            }
            KeepsGap { gap, .. } => {
                let (other, gap) = passage()?.nearer_than(gap - TOLERANCE)?;
                Some(blame(
                    id,
                    format!("is at {}, with a gap of {} to {other}", here(), short(gap)),
                ))
            }
            Contact { .. } => {
                self.is_decided = contacts.iter().any(|contact| contact.robot == id);
                (is_due && !self.is_decided).then(|| {
                    blame(id, format!("has overlapped nothing, and {}", describe(simulation, id)))
                })
            }
            NoContact => contacts
                .first()
                .map(|it| Breach(it.describe(*simulation.resource()), Some(it.pose.position))),
        }
    }
}
