//! A robot that has grown or been covered hops to the nearest free place.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::schedule::SandboxSystems;
use crate::game::base::{ScopedState, Screen};
use crate::planning::{ConfigurationSpace, NoWay, Pose, limits};
use crate::sim::{Command, Derived, RobotId, Selected, Status, Steps, Workshop};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<Settled>(Screen::Sandbox);
    app.add_systems(EguiPrimaryContextPass, depenetrate.in_set(SandboxSystems::Depenetrate));
}

/// Whether the world has caught up with the last change.
///
/// A drag sends its next change only then. On a large map every result would otherwise be stale
/// before it arrived, and nothing would follow the drag at all.
#[derive(Component, Default)]
pub(super) struct Settled(pub(super) bool);

fn depenetrate(
    robot: Query<(&RobotId, &Pose, &Steps, &Status), With<Selected>>,
    space: Res<Derived<ConfigurationSpace>>,
    workshop: Res<Workshop>,
    mut settled: Single<&mut Settled>,
    mut commands: MessageWriter<Command>,
) {
    let hop = || {
        let (&id, &pose, steps, &status) = robot.single().ok()?;
        let space = space.current().filter(|_| status == Status::Stuck(NoWay::StartBlocked))?;
        let free = Pose::new(space.nearest_free(pose.position)?, steps.nearest(pose.angle));
        (free != pose && limits::world().contains(free.position))
            .then_some(Command::Place(id, free))
    };
    let hop = hop();
    settled.0 = hop.is_none() && !workshop.is_busy();
    commands.write_batch(hop);
}
