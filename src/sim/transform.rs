//! Keeps the `Transform` of each robot and obstacle in step with the simulation.

use bevy::prelude::*;

use super::SimSystems;
use crate::geometry::{Point, Vector, position_of};
use crate::planning::Pose;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(FixedUpdate, follow_poses.after(SimSystems::Drive));
    app.add_systems(Last, (follow_poses, follow_shifts).in_set(SimSystems::Survey));
}

/// How far an obstacle has been moved since it got its shape.
#[derive(Component, Clone, Copy, Default)]
#[require(Transform)]
pub(crate) struct Shift(pub Vector);

fn follow_poses(mut robots: Query<(&Pose, &mut Transform), Changed<Pose>>) {
    for (pose, mut transform) in &mut robots {
        transform.translation =
            position_of(pose.position).as_vec2().extend(transform.translation.z);
        transform.rotation = Quat::from_rotation_z((pose.angle % 360.0).to_radians() as f32);
    }
}

fn follow_shifts(mut obstacles: Query<(&Shift, &mut Transform), Changed<Shift>>) {
    for (shift, mut transform) in &mut obstacles {
        transform.translation =
            position_of(Point::ORIGIN + shift.0).as_vec2().extend(transform.translation.z);
    }
}
