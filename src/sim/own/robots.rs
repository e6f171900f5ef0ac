//! Keeps the pose of each of the user's own robots and its `Transform` in step, both ways.

use bevy::ecs::query::{QueryData, QueryFilter};
use bevy::math::DVec2;
use bevy::prelude::*;

use super::hierarchy::{Frame, Hierarchy};
use crate::planning::{Pose, Robot, RobotError, RobotShape};
use crate::sim::invalid::report;
use crate::sim::schedule::{FrameSystems, TickSystems};
use crate::sim::sweep::Sweep;
use crate::sim::{DesiredVelocity, LengthUnit, Status};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Last, read_transforms::<()>.in_set(FrameSystems::Read));
    app.add_systems(Last, scale_robots.in_set(FrameSystems::Aim));
    app.add_systems(Last, write_transforms.in_set(FrameSystems::Gather));
    app.add_systems(
        FixedUpdate,
        read_transforms::<With<DesiredVelocity>>.in_set(TickSystems::Read),
    );
    app.add_systems(FixedUpdate, write_transforms.in_set(TickSystems::Write));
}

#[derive(Component, Default)]
pub(in crate::sim) struct OwnRobot {
    agreed: Option<Agreement>,
    /// The scale that its [`Scaled`] was last tried for.
    scale: Option<DVec2>,
    is_invalid: bool,
}

/// A `Transform` and the pose that it stands for. Whichever differs from its own has been changed.
#[derive(Clone, Copy)]
struct Agreement {
    transform: Transform,
    parent: Frame,
    pose: Pose,
    scale: DVec2,
    /// The rotation that the user last gave it, and the angle then. Turns count from those.
    upright: (Quat, f64),
}

impl Agreement {
    fn holds_for(&self, transform: &Transform) -> bool {
        self.transform.translation.truncate() == transform.translation.truncate()
            && (self.transform.rotation, self.transform.scale)
                == (transform.rotation, transform.scale)
    }
}

/// A robot as the planner sees it: scaled by its `Transform`, and in units.
#[derive(Component)]
pub(in crate::sim) struct Scaled(pub(in crate::sim) Robot);

/// A disc is scaled by the larger of the two factors.
pub(in crate::sim) fn scaled(robot: &Robot, factor: DVec2) -> Result<Robot, RobotError> {
    let shape = match robot.shape() {
        _ if factor == DVec2::ONE => return Ok(robot.clone()),
        RobotShape::Disc(radius) => RobotShape::Disc(radius * factor.abs().max_element()),
        polygon => polygon.scaled(factor),
    };
    Robot::new(shape)?.with_turn_steps(robot.turn_steps())
}

#[derive(QueryData)]
#[query_data(mutable)]
struct Followed {
    entity: Entity,
    own: &'static mut OwnRobot,
    robot: &'static Robot,
    transform: &'static Transform,
    child_of: Option<&'static ChildOf>,
    pose: Option<&'static mut Pose>,
    sweep: Option<&'static mut Sweep>,
    is_steered: Has<DesiredVelocity>,
}

fn read_transforms<Which: QueryFilter>(
    mut robots: Query<Followed, Which>,
    hierarchy: Hierarchy,
    unit: Res<LengthUnit>,
    mut commands: Commands,
) {
    for mut it in &mut robots {
        let parent = it.child_of.map_or(Frame::IDENTITY, |link| hierarchy.above(Some(link)));
        let before = it.own.agreed.as_ref().filter(|_| it.pose.is_some());
        if before.is_some_and(|old| old.holds_for(it.transform) && old.parent.is_like(parent)) {
            it.own.is_invalid = false;
            continue;
        }
        let before = before.copied();
        let now = match agree(before, it.robot, it.transform, parent, *unit) {
            Ok(now) => now,
            Err(_) if std::mem::replace(&mut it.own.is_invalid, true) => continue,
            Err(cause) => {
                report::<Transform>(&mut commands, it.entity, cause);
                continue;
            }
        };
        (it.own.agreed, it.own.is_invalid) = (Some(now), false);
        match it.pose {
            None => _ = commands.entity(it.entity).try_insert(now.pose),
            // A pose that it was spawned with wins.
            Some(_) if before.is_none() => {}
            Some(mut pose) => {
                pose.set_if_neq(now.pose);
                // A body that moves by itself makes no jump.
                it.sweep
                    .filter(|_| it.is_steered)
                    .into_iter()
                    .for_each(|mut it| it.seen = now.pose);
            }
        }
    }
}

/// What has not changed keeps its exact value, which an `f32` cannot hold.
fn agree(
    before: Option<Agreement>,
    robot: &Robot,
    transform: &Transform,
    parent: Frame,
    unit: LengthUnit,
) -> Result<Agreement, String> {
    let frame = parent.child(transform);
    let mut pose =
        Pose::new(unit.to_point(frame.origin()).map_err(|it| it.to_string())?, frame.angle());
    if !pose.angle.is_finite() || !frame.scale().is_finite() {
        return Err("its rotation or its scale is not finite".to_owned());
    }
    if let Some(before) = before {
        let old = before.parent.child(&before.transform);
        if old.origin() == frame.origin() {
            pose.position = before.pose.position;
        }
        // A game may point a disc wherever it likes.
        let is_round = matches!(robot.shape(), RobotShape::Disc(_)) && robot.turn_steps().is_none();
        pose.angle = match is_round || old.angle() == frame.angle() {
            true => before.pose.angle,
            false => pose.angle + 360.0 * ((before.pose.angle - pose.angle) / 360.0).round(),
        };
    }
    let upright = (transform.rotation, pose.angle);
    Ok(Agreement { transform: *transform, parent, pose, scale: frame.scale(), upright })
}

type Resized = (
    Entity,
    Ref<'static, Robot>,
    &'static mut OwnRobot,
    Option<&'static Scaled>,
    &'static mut Status,
);

fn scale_robots(mut robots: Query<Resized>, unit: Res<LengthUnit>, mut commands: Commands) {
    for (entity, robot, mut own, before, mut status) in &mut robots {
        let scale = own.agreed.as_ref().map(|agreed| agreed.scale);
        let Some(scale) = scale.filter(|_| robot.is_changed() || scale != own.scale) else {
            continue;
        };
        own.scale = Some(scale);
        match scaled(&robot, scale / unit.0) {
            Ok(robot) if before.is_some_and(|before| before.0 == robot) => {}
            Ok(robot) => _ = commands.entity(entity).try_insert(Scaled(robot)),
            Err(cause) => {
                report::<Robot>(&mut commands, entity, format_args!("once it is scaled, {cause}"));
                if before.is_none() {
                    *status = Status::Resting;
                }
            }
        }
    }
}

fn write_transforms(
    mut robots: Query<(&Pose, &mut Transform, &mut OwnRobot), Changed<Pose>>,
    unit: Res<LengthUnit>,
) {
    for (&pose, mut transform, mut own) in &mut robots {
        let may_write = own.is_invalid;
        let Some(agreed) = own.agreed.as_mut().filter(|agreed| agreed.pose != pose) else {
            continue;
        };
        // The user has moved it since it was read. That wins, at the end of the frame.
        if !agreed.holds_for(&transform) && !may_write {
            continue;
        }
        let z = transform.translation.z;
        agreed.transform.translation =
            agreed.parent.local(unit.to_dvec2(pose.position), z).extend(z);
        if agreed.pose.angle != pose.angle {
            let (rotation, angle) = agreed.upright;
            let turn = ((pose.angle - angle) % 360.0).to_radians() * agreed.parent.handedness();
            agreed.transform.rotation = Quat::from_rotation_z(turn as f32) * rotation;
        }
        (*transform, agreed.pose) = (agreed.transform, pose);
    }
}
