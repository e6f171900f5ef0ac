//! Runs a scenario, tick by tick.

use bevy::prelude::*;

use super::actions::perform;
use super::monitor::{Breach, Moment, Monitor};
use crate::level::{Level, Recording, Scenario, TextError};
use crate::planning::NoWay;
use crate::sim::apply::apply;
use crate::sim::{Command, Recorder, Simulation, Stuck};

/// How a [`Scenario`] went.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Report {
    /// A sentence for each expectation that broke, in order of time. It says which, when and where.
    pub failures: Vec<String>,
    /// From [`Scenario::run_recorded`].
    pub recording: Option<Recording>,
}

/// Some planning was too large, so that no verdict would be sound.
#[derive(Resource)]
struct TooLarge;

impl Scenario {
    /// Runs it in a level with no window. The error is for a scenario that cannot be carried out.
    ///
    /// ```
    /// let (scenario, level) = wiggle_room::formats::load_scenario("scenarios/door-opens.test.ron")?.content;
    /// assert_eq!(scenario.run(level)?.failures, [""; 0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn run(&self, level: Level) -> Result<Report, TextError> {
        self.run_in(level, None)
    }

    /// As [`run`](Self::run), with a recording of this name.
    pub fn run_recorded(&self, level: Level, name: &str) -> Result<Report, TextError> {
        self.run_in(level, Some(name))
    }

    fn run_in(&self, level: Level, recording: Option<&str>) -> Result<Report, TextError> {
        self.check(&level)?;
        let mut simulation = Simulation::with_plugins(watch_for_size);
        if recording.is_some() {
            simulation.record();
        }
        let mut monitors =
            Vec::from_iter(self.expect.iter().map(|&it| Monitor::new(it, &simulation)));
        let (mut events, mut failures) =
            (self.events_in_order().into_iter().peekable(), Vec::new());
        let mut level = Some(level);
        for tick in 0..=simulation.ticks_in(self.seconds) {
            if tick > 0 {
                simulation.tick();
                failures.extend(self.look(&mut monitors, &mut simulation, tick, Moment::Moved));
            }
            let due = Vec::from_iter(std::iter::from_fn(|| {
                events.next_if(|it| simulation.ticks_in(it.1.at) <= tick)
            }));
            let has_changed = level.is_some() || !due.is_empty();
            if has_changed {
                // All in one step, so that nothing is planned for, or judged in, a state between two.
                simulation.edit(|world| {
                    let loaded =
                        level.take().map_or(Ok(()), |level| apply(world, Command::Load(level)));
                    loaded.map_err(|cause| TextError::new(self.lines.level, cause))?;
                    due.into_iter().try_for_each(|(line, event)| {
                        perform(world, &event.action).map_err(|cause| TextError::new(line, cause))
                    })
                })?;
            }
            if simulation.world().contains_resource::<TooLarge>() {
                return Err(TextError::new(self.lines.level, NoWay::TooLarge));
            }
            failures.extend(self.look(
                &mut monitors,
                &mut simulation,
                tick,
                Moment::Settled { has_changed },
            ));
        }
        Ok(Report { failures, recording: recording.and_then(|name| simulation.recording(name)) })
    }

    fn look(
        &self,
        monitors: &mut [Monitor],
        simulation: &mut Simulation,
        tick: u64,
        moment: Moment,
    ) -> Vec<String> {
        let mut failures = Vec::new();
        for (index, monitor) in monitors.iter_mut().enumerate() {
            let Some(Breach(what, position)) = monitor.look(simulation, tick, moment) else {
                continue;
            };
            let line = self
                .lines
                .expect
                .get(index)
                .map(|line| format!(" in line {line}"))
                .unwrap_or_default();
            let sentence = format!("{}{line} fails: {what}.", self.expect[index]);
            if let Some(mut recorder) =
                simulation.app_mut().world_mut().get_resource_mut::<Recorder>()
            {
                recorder.note_failure(sentence.clone(), position, 0.0);
            }
            failures.push(sentence);
        }
        failures
    }
}

fn watch_for_size(app: &mut App) {
    app.add_observer(|on: On<Stuck>, mut commands: Commands| {
        if on.cause == NoWay::TooLarge {
            commands.insert_resource(TooLarge);
        }
    });
}
