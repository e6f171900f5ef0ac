//! The one robot that the derived resources describe.

use bevy::prelude::*;

use super::RobotId;
use super::schedule::FrameSystems;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Last, keep_one_selected.in_set(FrameSystems::Check));
}

/// Marks the robot that the [`Derived`](super::Derived) resources describe. If there are robots,
/// exactly one has it.
#[derive(Component, Reflect, Debug)]
#[reflect(Component)]
#[non_exhaustive]
pub struct Selected;

fn keep_one_selected(
    selected: Query<(), With<Selected>>,
    robots: Query<(&RobotId, Entity)>,
    mut commands: Commands,
) {
    if selected.is_empty()
        && let Some((_, first)) = robots.iter().min()
    {
        commands.entity(first).try_insert(Selected);
    }
}
