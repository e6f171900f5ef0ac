//! Makes the `Transform` follow, on each robot and obstacle that was spawned with an id.

use bevy::prelude::*;

use super::own::{OwnObstacle, OwnRobot};
use super::schedule::{FrameSystems, TickSystems};
use super::{LengthUnit, ObstacleId};
use crate::geometry::{Point, Vector};
use crate::planning::Pose;

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<ObstacleId, Shift>();
    app.add_systems(FixedUpdate, follow_poses.in_set(TickSystems::Write));
    app.add_systems(Last, (follow_poses, follow_shifts).in_set(FrameSystems::Gather));
}

/// How far an obstacle has been moved since it got its shape.
#[derive(Component, Clone, Copy, Default)]
pub(crate) struct Shift(pub Vector);

type Changing<C, Own> = (Changed<C>, Without<Own>);

fn follow_poses(
    mut robots: Query<(&Pose, &mut Transform), Changing<Pose, OwnRobot>>,
    unit: Res<LengthUnit>,
) {
    for (pose, mut transform) in &mut robots {
        transform.translation = unit.to_vec2(pose.position).extend(transform.translation.z);
        transform.rotation = Quat::from_rotation_z((pose.angle % 360.0).to_radians() as f32);
    }
}

fn follow_shifts(
    mut obstacles: Query<(&Shift, &mut Transform), Changing<Shift, OwnObstacle>>,
    unit: Res<LengthUnit>,
) {
    for (shift, mut transform) in &mut obstacles {
        transform.translation =
            unit.to_vec2(Point::ORIGIN + shift.0).extend(transform.translation.z);
    }
}
