//! Resources that are worked out from the world, and only when it has changed.

use std::sync::Arc;

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;

use super::generation::Generation;
use super::job::Job;
use super::{Loaded, SimSystems, Workshop};
use crate::planning::NoWay;

pub(super) fn plugin<T: Send + Sync + 'static>(app: &mut App) {
    app.insert_resource(Derived::<T> { value: None, error: None, is_current: false, builds: 0 });
    app.insert_resource(Pending::<T>(Job::default()));
    app.add_systems(PreUpdate, receive::<T>.in_set(SimSystems::Receive));
    app.add_observer(|_: On<Loaded>, mut deriving: Deriving<T>| deriving.clear());
}

/// Something worked out for the [`Selected`](super::Selected) robot, at the whole step nearest to
/// its angle: its [`ConfigurationSpace`](crate::planning::ConfigurationSpace), and while something
/// [wants it](super::WantsRoadmap), its [`Roadmap`](crate::planning::Roadmap).
#[derive(Resource, Debug)]
pub struct Derived<T: Send + Sync + 'static> {
    value: Option<Arc<T>>,
    error: Option<NoWay>,
    is_current: bool,
    builds: u64,
}

impl<T: Send + Sync + 'static> Derived<T> {
    /// The value, if it was made from the world as it is now.
    pub fn current(&self) -> Option<&Arc<T>> {
        self.latest().filter(|_| self.is_current)
    }

    /// The value, even while a newer one is being made, unless it is of another level. Good for
    /// drawing, not for deciding.
    pub fn latest(&self) -> Option<&Arc<T>> {
        self.value.as_ref()
    }

    /// Why there is no value for the world as it is now: [`NoWay::TooLarge`].
    pub fn error(&self) -> Option<NoWay> {
        self.error.filter(|_| self.is_current)
    }

    /// How many values there have been.
    pub fn builds(&self) -> u64 {
        self.builds
    }
}

/// What a value is made from: a state of the world, and the robot's angle.
type Source = (Generation, f64);

/// Apart from [`Derived`], so that looking for an answer does not count as a change to that.
#[derive(Resource)]
struct Pending<T: Send + Sync + 'static>(Job<Source, Result<Arc<T>, NoWay>>);

/// For the one system that says what a [`Derived`] is to be.
#[derive(SystemParam)]
pub(super) struct Deriving<'w, T: Send + Sync + 'static> {
    derived: ResMut<'w, Derived<T>>,
    pending: ResMut<'w, Pending<T>>,
    workshop: Res<'w, Workshop>,
}

impl<T: Send + Sync + 'static> Deriving<'_, T> {
    /// Has the value made, unless the source is the same as last time.
    pub(super) fn ask(
        &mut self,
        source: Source,
        work: impl FnOnce() -> Result<Arc<T>, NoWay> + Send + Sync + 'static,
    ) {
        if self.pending.0.ask_instead(&self.workshop, source, work) {
            self.derived.is_current = false;
        }
    }

    pub(super) fn clear(&mut self) {
        self.pending.0 = Job::default();
        if self.derived.value.is_some() || self.derived.error.is_some() {
            (self.derived.value, self.derived.error) = (None, None);
        }
    }
}

fn receive<T: Send + Sync + 'static>(
    mut pending: ResMut<Pending<T>>,
    mut derived: ResMut<Derived<T>>,
    workshop: Res<Workshop>,
) {
    if let Some(answer) = pending.0.answer(&workshop) {
        let (error, builds) = (answer.as_ref().err().copied(), derived.builds);
        let builds = builds + u64::from(answer.is_ok());
        *derived = Derived { value: answer.ok(), error, is_current: true, builds };
    }
}
