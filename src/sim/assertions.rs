//! Assertions for a [`Simulation`], whose messages say when and where, in seconds and the app's lengths.

use std::path::{Path, PathBuf};

use bevy::math::DVec2;
use bevy::prelude::*;

use super::contacts::Pairs;
use super::journal::Journal;
use super::situation::describe;
use super::wording::{place, time};
use super::{LengthUnit, Recorder, RobotId, RobotKey, Route, Simulation, Status};
use crate::formats::{render_recording, save_text};
use crate::geometry::Coordinates;
use crate::level::Recording;
use crate::planning::Pose;

/// Where a failed assertion leaves the run, without an extension.
#[derive(Resource)]
struct FailurePath(PathBuf);

impl Simulation {
    /// Begins to record, from now.
    pub fn record(&mut self) {
        self.edit(|world| world.insert_resource(Recorder::default()));
    }

    /// Begins to record. An assertion that fails then writes `NAME.svg` and `NAME.recording.ron`, where
    /// the path ends in `NAME`, and names them in its message.
    pub fn record_failure_to(&mut self, path: impl Into<PathBuf>) {
        self.app_mut().insert_resource(FailurePath(path.into()));
        self.record();
    }

    /// The run since [`record`](Self::record), if that was called.
    pub fn recording(&self, name: impl Into<String>) -> Option<Recording> {
        Some(self.world().get_resource::<Recorder>()?.recording(name))
    }

    /// Runs until a robot arrives, and returns the [`seconds`](Self::seconds) then. One that stands at
    /// its goal has arrived already. For one on patrol, it is the next waypoint.
    ///
    /// # Panics
    /// If it has not arrived by second `by` of the simulation.
    #[track_caller]
    pub fn assert_arrives(&mut self, robot: impl Into<RobotKey>, by: f64) -> f64 {
        let (entity, id) = self.expect_robot(robot.into());
        let mut seen = self.resource::<Journal>().arrivals.len();
        let has_arrived = |simulation: &Self| {
            let all = &simulation.resource::<Journal>().arrivals;
            let new = &all[std::mem::replace(&mut seen, all.len())..];
            new.iter().any(|it| it.0 == entity) || simulation.status(id) == Some(Status::Arrived)
        };
        let timeout = by - self.seconds();
        _ = self
            .run_until(timeout.max(0.0), has_arrived)
            .map_err(|_| self.fail(id, format_args!("should arrive by {by} s")));
        let arrival = self.arrivals(entity).last().copied().unwrap_or(self.seconds());
        if self.ticks_in(arrival) > self.ticks_in(by) {
            self.fail(id, format_args!("should arrive by {by} s, and not at {}", time(arrival)));
        }
        arrival
    }

    /// # Panics
    /// Unless a robot is now within a distance of a position, both in the app's lengths.
    #[track_caller]
    pub fn assert_at(&self, robot: impl Into<RobotKey>, position: impl Coordinates, within: f64) {
        let (_, id) = self.expect_robot(robot.into());
        let (unit, position) =
            (*self.resource::<LengthUnit>(), DVec2::from(position.coordinates()));
        if !self
            .pose(id)
            .is_some_and(|pose| unit.to_dvec2(pose.position).distance(position) <= within)
        {
            self.fail(id, format_args!("should be within {within} of {}", place(position)));
        }
    }

    /// # Panics
    /// Unless a robot now has no way to do what it was told.
    #[track_caller]
    pub fn assert_stuck(&self, robot: impl Into<RobotKey>) {
        let (_, id) = self.expect_robot(robot.into());
        if self.get::<Route>(id).and_then(Route::shortfall).is_none() {
            self.fail(id, "should be stuck");
        }
    }

    /// # Panics
    /// If there has been a [`Contact`](super::Contact) so far, or if the plugin looks for none.
    #[track_caller]
    pub fn assert_no_contact(&self) {
        let finds_contacts = self.world().contains_resource::<Pairs>();
        assert!(
            finds_contacts,
            "the SimPlugin was made `without_contacts`, so nothing is known of any"
        );
        if let Some(contact) = self.resource::<Journal>().contacts.first() {
            let sentence =
                format!("There should be no contact, but {}.", contact.describe(*self.resource()));
            self.fail_with(sentence, Some((contact.seconds, contact.pose)));
        }
    }

    #[track_caller]
    fn expect_robot(&self, robot: RobotKey) -> (Entity, RobotId) {
        let found =
            self.entity(robot).and_then(|entity| Some((entity, *self.world().get(entity)?)));
        match (found, robot) {
            (Some(found), _) => found,
            (None, RobotKey::Id(id)) => {
                self.fail_with(format!("There is no robot {}.", id.0), None)
            }
            (None, RobotKey::Entity(entity)) => {
                self.fail_with(format!("Entity {entity} is no robot."), None)
            }
        }
    }

    #[track_caller]
    fn fail(&self, robot: RobotId, wish: impl std::fmt::Display) -> ! {
        let name = self
            .get::<Name>(robot)
            .map(|name| format!(" ({:?})", name.as_str()))
            .unwrap_or_default();
        let (now, situation) = (time(self.seconds()), describe(self, robot));
        let sentence = format!("Robot {}{name} {wish}, but at {now} it {situation}.", robot.0);
        self.fail_with(sentence, self.pose(robot).map(|pose| (self.seconds(), pose)))
    }

    #[track_caller]
    fn fail_with(&self, sentence: String, scene: Option<(f64, Pose)>) -> ! {
        let world = self.world();
        let (Some(FailurePath(path)), Some(recorder)) =
            (world.get_resource(), world.get_resource::<Recorder>())
        else {
            panic!("{sentence}");
        };
        let mut recorder = recorder.clone();
        let ago = scene.map_or(0.0, |(seconds, _)| self.seconds() - seconds);
        recorder.note_failure(sentence.clone(), scene.map(|(_, pose)| pose.position), ago);
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        panic!("{sentence}\n{}", save(&recorder.recording(name), path));
    }
}

/// Says where the files are, or why they are not.
fn save(recording: &Recording, path: &Path) -> String {
    // If this fails, so does the saving, which says why.
    _ = path.parent().map(std::fs::create_dir_all);
    let [picture, data] =
        ["svg", "recording.ron"].map(|extension| path.with_added_extension(extension));
    match save_text(&picture, &render_recording(recording))
        .and_then(|()| save_text(&data, &recording.to_ron()))
    {
        Ok(()) => {
            format!("Open {}, or run: wiggle-room play {}", picture.display(), data.display())
        }
        Err(error) => error.to_string(),
    }
}
