//! Entities that belong to a robot but do not move with it, such as its goal and its route.

use bevy::prelude::*;

use crate::sim::RobotId;

#[derive(Component)]
#[relationship(relationship_target = Attachments)]
pub(super) struct AttachedTo(pub Entity);

/// They are despawned with the robot.
#[derive(Component)]
#[relationship_target(relationship = AttachedTo, linked_spawn)]
pub(super) struct Attachments(Vec<Entity>);

/// An observer that gives each new robot an attachment with the marker `T`.
pub(super) fn attach<T: Component + Default>(added: On<Add, RobotId>, mut commands: Commands) {
    commands.spawn((T::default(), AttachedTo(added.entity)));
}
